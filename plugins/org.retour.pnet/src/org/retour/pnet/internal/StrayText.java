package org.retour.pnet.internal;

import java.util.Locale;

/** Says why a lexeme has no place in the language, and what its author probably wanted. */
final class StrayText {
	private static final String QUOTE_IT = "; a name that contains it needs double quotes";

	private StrayText() {
	}

	static Problem explain(Lexeme stray) {
		String text = stray.text();
		if (text.startsWith("/*")) {
			return Problem.error(new Span(stray.offset(), stray.offset() + 2), "This comment is never closed with */");
		}
		if (text.startsWith("\"")) {
			return Problem.error(stray.span(), "This quoted name is not closed on its line");
		}
		if (text.charAt(0) >= '0' && text.charAt(0) <= '9') {
			return Problem.error(stray.span(),
					"This number has " + text.length() + " digits; the limit is " + Numerals.MAX_DIGITS);
		}
		int index = Math.max(0, Names.firstForbidden(text));
		int character = text.codePointAt(index);
		int offset = stray.offset() + index;
		return Problem.error(new Span(offset, offset + Character.charCount(character)),
				"Unexpected character " + show(character) + advice(character));
	}

	private static String show(int character) {
		String code = String.format(Locale.ROOT, "U+%04X", character);
		if (Names.isInvisible(character)) {
			return code;
		}
		return "'" + Character.toString(character) + "'" + (character > '~' ? " (" + code + ")" : "");
	}

	private static String advice(int character) {
		return switch (character) {
			case 0 -> "; the file may be binary, or UTF-16 without a byte-order mark";
			case '\uFFFD' -> "; the text was decoded with the wrong encoding";
			case '\u201C', '\u201D', '\u201E', '\u2018', '\u2019', '\'' -> "; names are quoted with plain \" signs";
			case ';' -> "; a declaration needs no semicolon";
			case '#', '%', '/' -> "; a comment starts with //" + QUOTE_IT;
			case '(', ')' -> "; sums have no brackets, so write 2 a + 2 b" + QUOTE_IT;
			case '-', '\u2212', '\u2013' -> "; arrows are -> and <->, and counts are never negative" + QUOTE_IT;
			case '<', '>', '\u21D2', '\u21D4', '\u21C4', '\u21CC', '\u27F6', '\u27F7', '\u2190' ->
				"; arrows are -> and <->, and a parameter's bound is written >=";
			case '.' -> "; counts are whole numbers" + QUOTE_IT;
			case '\u00D7', '\u00B7', '\u22C5' -> "; a weight is written 2 p or 2*p";
			case '\u2205' -> "; the empty marking is written 0";
			default -> QUOTE_IT;
		};
	}
}
