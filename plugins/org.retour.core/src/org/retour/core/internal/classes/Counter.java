package org.retour.core.internal.classes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The counts that one place has been seen to hold, numbered in the order in which they were met. Searches handle these
 * small codes only, so 10^30 tokens take no more room or time than one. Code 0 is the count at the start.
 */
final class Counter {
	/** Stands for a count that has not been met, or cannot be. */
	static final int NONE = -1;

	private final List<BigInteger> values = new ArrayList<>();
	private final Map<BigInteger, Integer> codes = new HashMap<>();

	Counter(BigInteger start) {
		intern(start);
	}

	BigInteger value(int code) {
		return values.get(code);
	}

	int find(BigInteger value) {
		return codes.getOrDefault(value, NONE);
	}

	int intern(BigInteger value) {
		return codes.computeIfAbsent(value, fresh -> {
			values.add(fresh);
			return values.size() - 1;
		});
	}
}
