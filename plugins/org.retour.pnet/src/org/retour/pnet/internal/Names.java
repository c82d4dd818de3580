package org.retour.pnet.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** How a name is written. {@code unquote(quote(name))} is {@code name}, whatever the text. */
public final class Names {
	private static final String ESCAPED = "\"\\\n\r\t";
	private static final String ESCAPES = "\"\\nrt";
	/** Most names are like this. They do without the lexer, which takes longer to load than most commands to run. */
	private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_']*");
	/** So do those with a sign or a space of ASCII, which ends a word. */
	private static final Pattern BREAK = Pattern.compile("[\\p{ASCII}&&[^\\w']]");
	private static final int HEX_DIGITS = 4;
	private static final int LONGEST_SHOWN = 60;

	private Names() {
	}

	/** The name as it must be written in a {@code .pnet} file: bare where that is possible, otherwise in quotes. */
	public static String quote(String name) {
		if (PLAIN.matcher(name).matches() ? !isReserved(name) : !BREAK.matcher(name).find() && isOneWord(name)) {
			return name;
		}
		StringBuilder quoted = new StringBuilder("\"");
		name.codePoints().forEach(character -> escape(character, quoted));
		return quoted.append('"').toString();
	}

	private static boolean isReserved(String word) {
		return Lexeme.DECLARING.contains(word) || List.of("not", "bottom", "top", "initial").contains(word);
	}

	private static boolean isOneWord(String name) {
		Lexeme first = new Lexemes(name).next();
		return first != null && first.kind() == Lexeme.Kind.WORD && first.text().equals(name);
	}

	/** The name of the second transition that {@code <->} declares. */
	public static String backward(String transition) {
		return transition + "'";
	}

	/** The name for use in a message: set off from the sentence, on one line, and cut short if it is very long. */
	public static String show(String name) {
		boolean isLong = name.length() > LONGEST_SHOWN;
		String written = quote(isLong ? name.substring(0, LONGEST_SHOWN) : name) + (isLong ? "..." : "");
		return written.startsWith("\"") ? written : "'" + written + "'";
	}

	private static void escape(int character, StringBuilder quoted) {
		int known = ESCAPED.indexOf(character);
		if (known >= 0) {
			quoted.append('\\').append(ESCAPES.charAt(known));
		} else if (isInvisible(character)) {
			quoted.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) character));
		} else {
			quoted.appendCodePoint(character);
		}
	}

	/** Half of a surrogate pair is among these, since no encoding can store it. */
	static boolean isInvisible(int character) {
		return Character.isBmpCodePoint(character) && switch (Character.getType(character)) {
			case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED,
					Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
				true;
			default -> false;
		};
	}

	/** A backslash that starts no escape stands for itself. */
	static String unquote(String quoted) {
		StringBuilder name = new StringBuilder();
		int end = quoted.length() - 1;
		int index = 1;
		while (index < end) {
			char character = quoted.charAt(index++);
			int known = character == '\\' ? ESCAPES.indexOf(quoted.charAt(index)) : -1;
			if (known >= 0) {
				name.append(ESCAPED.charAt(known));
				index++;
			} else if (character == '\\' && isCodeAt(quoted, index)) {
				name.append((char) HexFormat.fromHexDigits(quoted, index + 1, index + 1 + HEX_DIGITS));
				index += 1 + HEX_DIGITS;
			} else {
				name.append(character);
			}
		}
		return name.toString();
	}

	private static boolean isCodeAt(String quoted, int index) {
		return quoted.charAt(index) == 'u' && index + HEX_DIGITS < quoted.length()
				&& quoted.substring(index + 1, index + 1 + HEX_DIGITS).chars().allMatch(HexFormat::isHexDigit);
	}

	/** The index of the first character that a name may only have in quotes, or -1. */
	static int firstForbidden(String word) {
		for (int index = 0; index < word.length(); index += Character.charCount(word.codePointAt(index))) {
			int character = word.codePointAt(index);
			if (!Character.isLetter(character) && character != '_' && (index == 0 || !continuesName(character))) {
				return index;
			}
		}
		return -1;
	}

	/** Primes, digits, accents and subscripts. */
	private static boolean continuesName(int character) {
		return character == '\'' || switch (Character.getType(character)) {
			case Character.DECIMAL_DIGIT_NUMBER, Character.LETTER_NUMBER, Character.OTHER_NUMBER,
					Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK ->
				true;
			default -> false;
		};
	}
}
