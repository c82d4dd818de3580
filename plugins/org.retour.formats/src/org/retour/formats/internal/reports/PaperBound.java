package org.retour.formats.internal.reports;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;

import org.retour.core.Net;

/**
 * The paper's bound {@code b = (3dm)^((d+2)^(2d+1))} on the counts in an unfolding, for d places and arcs of weight at
 * most m. It is only ever shown, so its magnitude is enough.
 */
final class PaperBound {

	private static final int PLAIN_DIGITS = 9;
	private static final int MANTISSA_BITS = 60;

	private PaperBound() {
	}

	/** The nearest power of ten, or a tower of two once the exponent is long. A net with no arc has no bound. */
	static Optional<String> of(Net net) {
		int places = net.places().size();
		return net.transitions().stream().flatMap(transition -> Stream.of(transition.pre(), transition.post()))
				.flatMap(marking -> marking.toMap().values().stream()).reduce(BigInteger::max).map(weight -> {
					double base = log10(weight.multiply(BigInteger.valueOf(3L * places)));
					double digits = (2.0 * places + 1) * StrictMath.log10(places + 2.0) + StrictMath.log10(base);
					return digits < PLAIN_DIGITS ? "10^" + Math.round(StrictMath.pow(10, digits))
							: "10^(10^" + Math.round(digits) + ")";
				});
	}

	private static double log10(BigInteger number) {
		int shift = Math.max(0, number.bitLength() - MANTISSA_BITS);
		return StrictMath.log10(number.shiftRight(shift).doubleValue()) + shift * StrictMath.log10(2);
	}
}
