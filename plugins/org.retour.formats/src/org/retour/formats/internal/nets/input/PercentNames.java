package org.retour.formats.internal.nets.input;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.retour.core.Net;
import org.retour.core.Transition;
import org.retour.core.internal.model.Position;

/**
 * Carries any name through a format that does not allow it: {@code log file} is written {@code log%20file}. Other
 * tools see a legal name. A file in which this was needed says so with {@link #MARK}, and no other file is decoded.
 *
 * @param allowed the characters that the format allows in a name
 * @param reserved the names that it does not allow although their characters are
 */
public record PercentNames(IntPredicate allowed, Predicate<String> reserved) {
	public static final String MARK = "Names are percent-encoded.";

	private static final String EMPTY = "%";
	private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9A-F]{2})++");
	private static final HexFormat HEX = HexFormat.of().withPrefix("%").withUpperCase();

	/** How to read the names of a file with or without the mark. */
	public static UnaryOperator<String> decoder(boolean marked) {
		return name -> marked ? decode(name) : name;
	}

	/** Whether the format cannot hold some place's or transition's name as it is. If so, warns of it. */
	public boolean neededFor(Net net, Findings findings) {
		Optional<String> unfit = Stream.concat(net.places().stream(), net.transitions().stream().map(Transition::name))
				.filter(name -> !fits(name)).findFirst();
		unfit.ifPresent(name -> findings.warn(Position.START, "the format does not allow names such as "
				+ Findings.quote(name) + ", which other tools will see as " + Findings.quote(encode(name))));
		return unfit.isPresent();
	}

	public boolean fits(String name) {
		return !name.isEmpty() && name.codePoints().allMatch(allowed) && !reserved.test(name);
	}

	/** How to write the names of a file with or without the mark. */
	public UnaryOperator<String> encoder(boolean marked) {
		return name -> marked ? encode(name) : name;
	}

	private String encode(String name) {
		boolean whole = reserved.test(name);
		StringBuilder encoded = new StringBuilder();
		name.codePoints().forEach(c -> {
			String character = Character.toString(c);
			boolean plain = !whole && c != '%' && allowed.test(c);
			encoded.append(plain ? character : HEX.formatHex(character.getBytes(StandardCharsets.UTF_8)));
		});
		return name.isEmpty() ? EMPTY : encoded.toString();
	}

	private static String decode(String name) {
		return EMPTY.equals(name) ? ""
				: ESCAPES.matcher(name).replaceAll(escapes -> Matcher
						.quoteReplacement(new String(HEX.parseHex(escapes.group()), StandardCharsets.UTF_8)));
	}
}
