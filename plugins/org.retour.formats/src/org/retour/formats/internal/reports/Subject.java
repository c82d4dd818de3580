package org.retour.formats.internal.reports;

import java.util.Locale;

/** What a compiled formula describes. */
public enum Subject {
	MUTUAL("Mutual reachability"), BOTTOM("Bottom markings"), TOP("Top markings");

	private final String title;

	Subject(String title) {
		this.title = title;
	}

	public String title() {
		return title;
	}

	/** The name of its function in SMT-LIB. */
	public String word() {
		return name().toLowerCase(Locale.ROOT);
	}
}
