package org.retour.benchmark.internal.families;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Repeats a piece of a net. The template's first argument is a station's number, and its second the next one's. */
final class Stations {
	private Stations() {
	}

	/** The stations from 1 to {@code count}, where the first follows the last. */
	static String ring(String template, int count) {
		return IntStream.rangeClosed(1, count).mapToObj(i -> String.format(Locale.ROOT, template, i, i % count + 1))
				.collect(Collectors.joining());
	}

	/** The stations from 1 to {@code count}, where {@code count + 1} follows the last. */
	static String line(String template, int count) {
		return IntStream.rangeClosed(1, count).mapToObj(i -> String.format(Locale.ROOT, template, i, i + 1))
				.collect(Collectors.joining());
	}
}
