package org.retour.pnet.internal;

import java.math.BigInteger;

/** The limit on written numbers. Reading a number takes time quadratic in its length, so there has to be one. */
public final class Numerals {
	public static final int MAX_DIGITS = 10_000;

	/** Ten is below 2^4, so this admits every number that can be written, and sums of them. */
	private static final int MAX_BITS = 4 * MAX_DIGITS;

	private Numerals() {
	}

	/** Whether a count has run away, as it can when named markings multiply each other. */
	static boolean isFarTooLarge(BigInteger count) {
		return count.bitLength() > MAX_BITS;
	}
}
