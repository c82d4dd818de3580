package org.retour.formats.internal.formulas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads the text of a formula as its legend tells a person to. Definitions start with U. */
final class TextMeaning {

	private static final Pattern WORD = Pattern.compile("\\(mod|[#\\w]+'?|[:!<>]=|\\S");

	private final List<String> words;
	private final Map<String, Predicate<Map<String, Long>>> named = new HashMap<>();
	private int next;

	private TextMeaning(String text) {
		words = WORD.matcher(text.replaceAll("//.*", "") + ";").results().map(MatchResult::group).toList();
	}

	static Predicate<Map<String, Long>> of(String text) {
		TextMeaning reader = new TextMeaning(text);
		Predicate<Map<String, Long>> formula = reader.junction();
		reader.skip("where");
		while (!reader.skip(";")) {
			String name = reader.words.get(reader.next++);
			reader.expect(":=");
			reader.named.put(name, reader.junction());
		}
		return formula;
	}

	/** One junction never mixes its connectives. */
	private Predicate<Map<String, Long>> junction() {
		if (skip("forall")) {
			return quantifier();
		}
		Predicate<Map<String, Long>> formula = operand();
		if (skip("implies")) {
			return formula.negate().or(operand());
		}
		boolean conjunction = words.get(next).equals("and");
		while (skip(conjunction ? "and" : "or")) {
			formula = conjunction ? formula.and(operand()) : formula.or(operand());
		}
		return formula;
	}

	private Predicate<Map<String, Long>> quantifier() {
		String variable = words.get(next++);
		expect(":");
		Predicate<Map<String, Long>> body = junction();
		return values -> LongStream.range(0, Samples.RANGE).allMatch(value -> {
			Map<String, Long> inner = new HashMap<>(values);
			inner.put(variable, value);
			return body.test(inner);
		});
	}

	private Predicate<Map<String, Long>> operand() {
		String word = words.get(next);
		if (skip("not")) {
			return operand().negate();
		} else if (skip("true") || skip("false")) {
			return values -> word.equals("true");
		} else if (skip("(")) {
			Predicate<Map<String, Long>> inner = junction();
			expect(")");
			return inner;
		}
		return word.matches("[#U].*") ? call(words.get(next++)) : comparison();
	}

	private Predicate<Map<String, Long>> call(String name) {
		Map<String, ToLongFunction<Map<String, Long>>> arguments = new HashMap<>();
		while (skip("[") || !arguments.isEmpty() && skip(",")) {
			String parameter = words.get(next++);
			expect(":=");
			ToLongFunction<Map<String, Long>> argument = sum();
			arguments.put(parameter, argument);
			arguments.putIfAbsent(parameter + "'", values -> argument.applyAsLong(primed(values)));
		}
		if (!arguments.isEmpty()) {
			expect("]");
		}
		return values -> {
			Map<String, Long> inner = new HashMap<>(values);
			arguments.forEach((parameter, argument) -> inner.put(parameter, argument.applyAsLong(values)));
			return named.get(name.replace("'", "")).test(name.endsWith("'") ? primed(inner) : inner);
		};
	}

	/** Each place takes the value of its primed twin. */
	private static Map<String, Long> primed(Map<String, Long> values) {
		Map<String, Long> moved = new HashMap<>(values);
		moved.replaceAll((name, value) -> values.getOrDefault(name + "'", value));
		return moved;
	}

	private Predicate<Map<String, Long>> comparison() {
		ToLongFunction<Map<String, Long>> left = sum();
		String sign = words.get(next++);
		ToLongFunction<Map<String, Long>> right = sum();
		long modulus = skip("(mod") ? Long.parseLong(words.get(next++)) : Long.MAX_VALUE;
		if (modulus < Long.MAX_VALUE) {
			expect(")");
		}
		return values -> {
			long difference = (left.applyAsLong(values) - right.applyAsLong(values)) % modulus;
			return sign.equals("!=") ? difference != 0
					: sign.contains(difference == 0 ? "=" : difference < 0 ? "<" : ">");
		};
	}

	private ToLongFunction<Map<String, Long>> sum() {
		List<ToLongFunction<Map<String, Long>>> summands = new ArrayList<>();
		do {
			long sign = skip("-") ? -1 : 1;
			long factor = sign * (words.get(next).matches("\\d+") ? Long.parseLong(words.get(next++)) : 1);
			String place = words.get(next).matches("[a-z]'?") ? words.get(next++) : "";
			summands.add(values -> place.isEmpty() ? factor : factor * values.get(place));
		} while (skip("+") || words.get(next).equals("-"));
		return values -> summands.stream().mapToLong(summand -> summand.applyAsLong(values)).sum();
	}

	private boolean skip(String word) {
		boolean present = words.get(next).equals(word);
		next += present ? 1 : 0;
		return present;
	}

	private void expect(String word) {
		assertEquals(word, words.get(next++));
	}
}
