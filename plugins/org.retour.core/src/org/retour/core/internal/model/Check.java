package org.retour.core.internal.model;

import java.util.List;

import org.retour.core.MarkingFamily;

/**
 * A {@code check} line.
 *
 * @param negated whether the line says {@code not}
 * @param markings two for {@link Kind#MUTUAL}, otherwise one
 * @param text the claim as it was written, without the keyword {@code check}
 */
public record Check(Kind kind, boolean negated, List<MarkingFamily> markings, String text, Position position) {
	/** The property that is claimed. */
	public enum Kind {
		MUTUAL, BOTTOM, TOP
	}

	public Check {
		markings = List.copyOf(markings);
	}
}
