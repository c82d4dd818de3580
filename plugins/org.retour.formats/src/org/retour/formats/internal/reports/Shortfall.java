package org.retour.formats.internal.reports;

import org.retour.core.internal.limits.Stopped;

/** Says why a result is partial or unknown. */
public final class Shortfall {

	private Shortfall() {
	}

	public static String of(Stopped.Cause cause) {
		return switch (cause) {
			case CANCELLED -> "stopped before the end, by the time limit or on request";
			case MEMORY -> "memory ran out";
		};
	}
}
