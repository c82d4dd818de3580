package org.retour.core.internal.classes;

import java.math.BigInteger;
import java.util.Arrays;

/** What one action does to one counter, as a table on its codes that fills as it is used. */
final class Arc {
	private static final int OFFSET = 2;

	private final int variable;
	private final Counter counter;
	private final BigInteger taken;
	private final BigInteger given;
	/** The next code plus {@link #OFFSET}, or zero where it is not known yet. */
	private int[] table = new int[2];

	Arc(int variable, Counter counter, BigInteger taken, BigInteger given) {
		this.variable = variable;
		this.counter = counter;
		this.taken = taken;
		this.given = given;
	}

	int variable() {
		return variable;
	}

	/** The code after firing, or {@link Counter#NONE} if there are too few tokens. */
	int next(int code) {
		return (code < table.length && table[code] != 0 ? table[code] : compute(code)) - OFFSET;
	}

	private int compute(int code) {
		if (code >= table.length) {
			table = Arrays.copyOf(table, code + code / 2 + 1);
		}
		BigInteger rest = counter.value(code).subtract(taken);
		table[code] = (rest.signum() < 0 ? Counter.NONE : counter.intern(rest.add(given))) + OFFSET;
		return table[code];
	}
}
