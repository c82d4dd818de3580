package org.retour.pnet.internal;

/** The characters of a text from {@code offset} up to, but without, {@code end}. */
public record Span(int offset, int end) {
	public int length() {
		return end - offset;
	}

	/** Whether a caret at this position is inside the span or at either end of it. */
	public boolean touches(int caret) {
		return offset <= caret && caret <= end;
	}
}
