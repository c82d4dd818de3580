package org.retour.pnet.internal.ide;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.retour.pnet.internal.Edit;
import org.retour.pnet.internal.Span;

/** Turns lines into comments and back. */
public final class Comments {
	/** The start of a line that is not blank: its indentation, then its comment sign if it has one. */
	private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*+(// ?|(?=\\S))");

	private Comments() {
	}

	/** Uncomments the lines if all that are not blank are comments, and otherwise comments them all. */
	public static List<Edit> toggle(String text, Span lines) {
		List<MatchResult> starts = LINE.matcher(text).region(lines.offset(), lines.end()).results().toList();
		if (starts.stream().noneMatch(start -> start.group(1).isEmpty())) {
			return starts.stream().map(start -> new Edit(new Span(start.start(1), start.end(1)), "")).toList();
		}
		return starts.stream().map(start -> new Edit(new Span(start.start(), start.start()), "// ")).toList();
	}
}
