package org.retour.pnet.internal;

import java.util.List;

/** Puts new text in the place of a span. */
public record Edit(Span span, String replacement) {
	/** @param edits in ascending order, without overlap */
	public static String apply(List<Edit> edits, String text) {
		StringBuilder result = new StringBuilder();
		int copied = 0;
		for (Edit edit : edits) {
			result.append(text, copied, edit.span.offset()).append(edit.replacement);
			copied = edit.span.end();
		}
		return result.append(text, copied, text.length()).toString();
	}
}
