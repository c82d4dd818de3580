package org.retour.ui.internal.bases;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A linear scale from zero to somewhat beyond the largest count.
 *
 * @param step between two ticks: 1, 2 or 5 times a power of ten
 * @param ticks how many there are after zero
 */
record Axis(BigInteger step, int ticks) {
	private static final int LEAST_TICKS = 3;
	private static final int PLAIN_DIGITS = 4;

	static Axis covering(BigInteger largest, int mostTicks) {
		BigInteger room = BigInteger.valueOf(Math.max(LEAST_TICKS, mostTicks) - 1);
		for (BigInteger power = BigInteger.TEN.pow(Math.max(0, largest.toString().length() - 3));; power = power
				.multiply(BigInteger.TEN)) {
			for (int factor : new int[] { 1, 2, 5 }) {
				BigInteger step = power.multiply(BigInteger.valueOf(factor));
				if (largest.divide(step).compareTo(room) < 0) {
					return new Axis(step, Math.max(LEAST_TICKS, largest.divide(step).intValueExact() + 2));
				}
			}
		}
	}

	/** From 0 at zero to 1 at the last tick. */
	double share(BigInteger count) {
		return new BigDecimal(count).divide(new BigDecimal(value(ticks)), MathContext.DECIMAL32).doubleValue();
	}

	BigInteger value(int tick) {
		return step.multiply(BigInteger.valueOf(tick));
	}

	String label(int tick) {
		String digits = value(tick).toString();
		return digits.length() <= PLAIN_DIGITS ? digits
				: new BigDecimal(value(tick)).stripTrailingZeros().toString().replace("E+", "e");
	}
}
