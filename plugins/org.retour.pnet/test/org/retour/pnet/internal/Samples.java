package org.retour.pnet.internal;

import java.util.List;
import java.util.Random;

/** Texts for the tests. */
final class Samples {
	static final String MUTEX = """
			// Processes share a lock.
			net Mutex

			param n >= 1
			place idle = n, critical, lock = 1, "log file"

			transition enter: idle + lock -> critical
			transition leave: critical -> idle + lock + "log file"
			transition rotate: 3 "log file" -> 0
			transition spawn: lock <-> lock + 2 idle

			marking start = 2 idle + lock
			marking busy = idle + critical

			check start <-> busy
			check bottom initial
			check not top 2 critical
			""";

	private static final List<String> PIECES = List.of("net", "param", "place", "transition", "marking", "check", "not",
			"top", "bottom", "initial", "->", "<->", "→", "↔", ">=", "=", ":", ",", "+", "*", "0", "12", "n", "idle",
			"start", "'", "\"", "\\", "\\u", "/*", "*/", "//", "\n", "\r", " ", "\t", "<", "<-", "-", "\0", "\uFEFF",
			"\uFFFF", "\uD835", "𝛼", "é", "\u0301", "×");

	private Samples() {
	}

	/** Pieces of the language and awkward characters, in a row. */
	static String noise(Random random, int pieces) {
		StringBuilder noise = new StringBuilder();
		for (int count = 0; count < pieces; count++) {
			noise.append(PIECES.get(random.nextInt(PIECES.size())));
		}
		return noise.toString();
	}

	static String mutate(String text, Random random) {
		StringBuilder mutant = new StringBuilder(text);
		for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
			int start = random.nextInt(mutant.length() + 1);
			int end = random.nextInt(20) == 0 ? mutant.length() : start + random.nextInt(6);
			mutant.replace(start, end, noise(random, random.nextInt(3)));
		}
		return mutant.toString();
	}
}
