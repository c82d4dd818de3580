package org.retour.pnet.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a misspelt word was meant to be. */
final class Spelling {
	/** In a shorter word, one slip gives almost any other word. */
	private static final int SHORTEST = 4;

	private Spelling() {
	}

	/** The first candidate that differs only in case and one missing, extra, wrong or swapped letter. */
	static Optional<String> closest(String word, Collection<String> candidates) {
		String lower = word.toLowerCase(Locale.ROOT);
		return candidates.stream().filter(word::equalsIgnoreCase).findFirst()
				.or(() -> candidates.stream().filter(candidate -> candidate.length() >= SHORTEST
						&& isOneSlipApart(lower, candidate.toLowerCase(Locale.ROOT))).findFirst());
	}

	private static boolean isOneSlipApart(String first, String second) {
		int shorter = Math.min(first.length(), second.length());
		int prefix = 0;
		while (prefix < shorter && first.charAt(prefix) == second.charAt(prefix)) {
			prefix++;
		}
		int suffix = 0;
		while (prefix + suffix < shorter
				&& first.charAt(first.length() - 1 - suffix) == second.charAt(second.length() - 1 - suffix)) {
			suffix++;
		}
		int differing = Math.max(first.length(), second.length()) - prefix - suffix;
		return differing <= 1 || differing == 2 && first.length() == second.length()
				&& first.charAt(prefix) == second.charAt(prefix + 1)
				&& first.charAt(prefix + 1) == second.charAt(prefix);
	}
}
