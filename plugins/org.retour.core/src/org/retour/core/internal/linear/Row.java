package org.retour.core.internal.linear;

import java.math.BigInteger;

import org.retour.core.internal.math.Vector;

/**
 * One equation of a tableau, with integer coefficients and no common divisor. It is rewritten in place. While every
 * entry is below 2^31 in magnitude, an elimination step cannot overflow a machine word; otherwise it is done in
 * {@link BigInteger}s.
 */
final class Row {
	private static final int SMALL_BITS = 31;
	private static final long[] NO_WORDS = {};
	private static final BigInteger[] NO_NUMBERS = {};

	private long[] small = NO_WORDS;
	private BigInteger[] big = NO_NUMBERS;

	Row(Vector entries) {
		if (entries.isSmall()) {
			store(entries.toLongs());
		} else {
			BigInteger[] numbers = new BigInteger[entries.dimension()];
			for (int i = 0; i < numbers.length; i++) {
				numbers[i] = entries.get(i);
			}
			store(numbers);
		}
	}

	BigInteger get(int column) {
		return isSmall() ? BigInteger.valueOf(small[column]) : big[column];
	}

	int signum(int column) {
		return isSmall() ? Long.signum(small[column]) : big[column].signum();
	}

	int compare(int column, int other) {
		return isSmall() ? Long.compare(small[column], small[other]) : big[column].compareTo(big[other]);
	}

	/** Compares the quotient of two entries with the same quotient in another row. Both divisors are positive. */
	int compareQuotient(Row other, int dividend, int divisor) {
		if (isSmall() && other.isSmall()) {
			return Long.compare(small[dividend] * other.small[divisor], other.small[dividend] * small[divisor]);
		}
		return get(dividend).multiply(other.get(divisor)).compareTo(other.get(dividend).multiply(get(divisor)));
	}

	void negate() {
		for (int i = 0; i < small.length; i++) {
			small[i] = -small[i];
		}
		for (int i = 0; i < big.length; i++) {
			big[i] = big[i].negate();
		}
	}

	/** Clears a column by a positive multiple of this row and a multiple of the pivot row, which is positive there. */
	void eliminate(Row pivot, int column) {
		if (isSmall() && pivot.isSmall()) {
			long own = pivot.small[column];
			long theirs = small[column];
			for (int i = 0; i < small.length; i++) {
				small[i] = small[i] * own - pivot.small[i] * theirs;
			}
			store(small);
			return;
		}
		BigInteger own = pivot.get(column);
		BigInteger theirs = get(column);
		BigInteger[] numbers = new BigInteger[small.length + big.length];
		for (int i = 0; i < numbers.length; i++) {
			numbers[i] = get(i).multiply(own).subtract(pivot.get(i).multiply(theirs));
		}
		store(numbers);
	}

	private boolean isSmall() {
		return big.length == 0;
	}

	private void store(long[] words) {
		long divisor = 0;
		for (int i = 0; i < words.length && divisor != 1; i++) {
			divisor = gcd(Math.abs(words[i]), divisor);
		}
		if (divisor > 1) {
			for (int i = 0; i < words.length; i++) {
				words[i] /= divisor;
			}
		}
		long bits = 0;
		for (long word : words) {
			bits |= Math.abs(word);
		}
		boolean fits = bits >> SMALL_BITS == 0;
		small = fits ? words : NO_WORDS;
		big = fits ? NO_NUMBERS : new BigInteger[words.length];
		for (int i = 0; i < big.length; i++) {
			big[i] = BigInteger.valueOf(words[i]);
		}
	}

	private void store(BigInteger[] numbers) {
		BigInteger divisor = BigInteger.ZERO;
		for (int i = 0; i < numbers.length && !divisor.equals(BigInteger.ONE); i++) {
			divisor = divisor.gcd(numbers[i]);
		}
		boolean fits = true;
		for (int i = 0; i < numbers.length; i++) {
			numbers[i] = divisor.bitLength() > 1 ? numbers[i].divide(divisor) : numbers[i];
			fits &= numbers[i].bitLength() < SMALL_BITS;
		}
		big = fits ? NO_NUMBERS : numbers;
		small = fits ? new long[numbers.length] : NO_WORDS;
		for (int i = 0; i < small.length; i++) {
			small[i] = numbers[i].longValue();
		}
	}

	private static long gcd(long first, long second) {
		return second == 0 ? first : gcd(second, first % second);
	}
}
