package org.retour.formats.internal.nets.input;

import org.retour.core.internal.model.Position;

/** A name or a value, and where the file has it. */
public record Token(String text, Position position) {
	/** The text as it appears in a message. */
	public String quoted() {
		return Findings.quote(text);
	}
}
