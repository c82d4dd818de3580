package org.retour.core.internal.math;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Marking;

/**
 * An immutable dense vector of integers of any size. It is held in machine words whenever every entry is below 2^62 in
 * magnitude, so that one sum or difference cannot overflow, and in {@link BigInteger}s otherwise.
 */
public final class Vector implements Comparable<Vector> {
	private static final int SMALL_BITS = 62;
	private static final long LIMIT = 1L << SMALL_BITS;
	private static final long[] NO_WORDS = {};
	private static final BigInteger[] NO_NUMBERS = {};

	private final long[] small;
	private final BigInteger[] big;

	private Vector(long[] small, BigInteger[] big) {
		this.small = small;
		this.big = big;
	}

	public static Vector zero(int dimension) {
		return new Vector(new long[dimension], NO_NUMBERS);
	}

	public static Vector unit(int dimension, int index) {
		long[] entries = new long[dimension];
		entries[index] = 1;
		return new Vector(entries, NO_NUMBERS);
	}

	public static Vector of(long... entries) {
		return adopt(entries.clone());
	}

	public static Vector of(int dimension, IntFunction<BigInteger> entry) {
		BigInteger[] entries = new BigInteger[dimension];
		long[] words = new long[dimension];
		boolean fits = true;
		for (int i = 0; i < dimension; i++) {
			entries[i] = entry.apply(i);
			words[i] = entries[i].longValue();
			fits &= entries[i].bitLength() <= SMALL_BITS && words[i] != -LIMIT;
		}
		return fits ? new Vector(words, NO_NUMBERS) : new Vector(NO_WORDS, entries);
	}

	public static Vector of(int dimension, Marking marking) {
		long[] words = new long[dimension];
		for (int place : marking.support()) {
			BigInteger count = marking.get(place);
			if (count.bitLength() > SMALL_BITS) {
				return of(dimension, marking::get);
			}
			words[place] = count.longValue();
		}
		return new Vector(words, NO_NUMBERS);
	}

	private static Vector adopt(long[] entries) {
		for (long entry : entries) {
			if (entry >= LIMIT || entry <= -LIMIT) {
				return of(entries.length, i -> BigInteger.valueOf(entries[i]));
			}
		}
		return new Vector(entries, NO_NUMBERS);
	}

	public int dimension() {
		return small.length + big.length;
	}

	public BigInteger get(int index) {
		return isSmall() ? BigInteger.valueOf(small[index]) : big[index];
	}

	public int signum(int index) {
		return isSmall() ? Long.signum(small[index]) : big[index].signum();
	}

	/** Whether every entry is below 2^62 in magnitude, which {@link #getLong} and {@link #toLongs} require. */
	public boolean isSmall() {
		return big.length == 0;
	}

	public long getLong(int index) {
		return small[index];
	}

	public long[] toLongs() {
		if (!isSmall()) {
			throw new ArithmeticException("An entry does not fit a machine word");
		}
		return small.clone();
	}

	/** @throws IllegalArgumentException if an entry is negative */
	public Marking toMarking() {
		Map<Integer, BigInteger> tokens = new TreeMap<>();
		for (int index : support()) {
			tokens.put(index, get(index));
		}
		return Marking.of(tokens);
	}

	/** The indices of the entries that are not zero. */
	public int[] support() {
		int[] indices = new int[dimension()];
		int size = 0;
		for (int i = 0; i < indices.length; i++) {
			if (signum(i) != 0) {
				indices[size++] = i;
			}
		}
		return Arrays.copyOf(indices, size);
	}

	public boolean isZero() {
		for (long entry : small) {
			if (entry != 0) {
				return false;
			}
		}
		return isSmall();
	}

	public boolean isNonNegative() {
		for (int i = 0; i < dimension(); i++) {
			if (signum(i) < 0) {
				return false;
			}
		}
		return true;
	}

	/** Whether no entry is below the other's. */
	public boolean covers(Vector other) {
		for (int i = 0; i < dimension(); i++) {
			if (compareAt(i, other) < 0) {
				return false;
			}
		}
		return true;
	}

	public Vector plus(Vector other) {
		if (!isSmall() || !other.isSmall()) {
			return of(dimension(), i -> get(i).add(other.get(i)));
		}
		long[] sum = new long[small.length];
		for (int i = 0; i < sum.length; i++) {
			sum[i] = small[i] + other.small[i];
		}
		return adopt(sum);
	}

	public Vector minus(Vector other) {
		if (!isSmall() || !other.isSmall()) {
			return of(dimension(), i -> get(i).subtract(other.get(i)));
		}
		long[] difference = new long[small.length];
		for (int i = 0; i < difference.length; i++) {
			difference[i] = small[i] - other.small[i];
		}
		return adopt(difference);
	}

	/** The larger entry at each index. */
	public Vector max(Vector other) {
		if (!isSmall() || !other.isSmall()) {
			return of(dimension(), i -> get(i).max(other.get(i)));
		}
		long[] larger = new long[small.length];
		for (int i = 0; i < larger.length; i++) {
			larger[i] = Math.max(small[i], other.small[i]);
		}
		return new Vector(larger, NO_NUMBERS);
	}

	public Vector negate() {
		return zero(dimension()).minus(this);
	}

	/** This vector with its negative entries set to zero. */
	public Vector positivePart() {
		return max(zero(dimension()));
	}

	/** The non-negative vector for which {@code this = positivePart() - negativePart()}. */
	public Vector negativePart() {
		return negate().positivePart();
	}

	public Vector times(BigInteger factor) {
		if (isSmall() && factor.bitLength() + norm().bitLength() < SMALL_BITS) {
			long[] product = new long[small.length];
			for (int i = 0; i < product.length; i++) {
				product[i] = small[i] * factor.longValue();
			}
			return new Vector(product, NO_NUMBERS);
		}
		return of(dimension(), i -> get(i).multiply(factor));
	}

	public BigInteger dot(Vector other) {
		BigInteger sum = BigInteger.ZERO;
		for (int i = 0; i < dimension(); i++) {
			if (signum(i) != 0 && other.signum(i) != 0) {
				sum = sum.add(get(i).multiply(other.get(i)));
			}
		}
		return sum;
	}

	/** The largest magnitude of an entry: the paper's infinity norm. */
	public BigInteger norm() {
		long word = 0;
		for (long entry : small) {
			word = Math.max(word, Math.abs(entry));
		}
		BigInteger largest = BigInteger.valueOf(word);
		for (BigInteger entry : big) {
			largest = largest.max(entry.abs());
		}
		return largest;
	}

	public Vector with(int index, BigInteger value) {
		if (isSmall() && value.bitLength() < SMALL_BITS) {
			long[] entries = small.clone();
			entries[index] = value.longValue();
			return new Vector(entries, NO_NUMBERS);
		}
		return of(dimension(), i -> i == index ? value : get(i));
	}

	/** The vector whose entry {@code i} is this one's entry {@code indices[i]}. */
	public Vector select(int[] indices) {
		if (!isSmall()) {
			return of(indices.length, i -> big[indices[i]]);
		}
		long[] entries = new long[indices.length];
		for (int i = 0; i < entries.length; i++) {
			entries[i] = small[indices[i]];
		}
		return new Vector(entries, NO_NUMBERS);
	}

	/** This vector with zero outside the given indices. */
	public Vector restrict(BitSet indices) {
		if (!isSmall()) {
			return of(dimension(), i -> indices.get(i) ? big[i] : BigInteger.ZERO);
		}
		long[] entries = new long[small.length];
		for (int i = 0; i < entries.length; i++) {
			entries[i] = indices.get(i) ? small[i] : 0;
		}
		return new Vector(entries, NO_NUMBERS);
	}

	private int compareAt(int index, Vector other) {
		return isSmall() && other.isSmall() ? Long.compare(small[index], other.small[index])
				: get(index).compareTo(other.get(index));
	}

	/** The lexicographic order on vectors of one dimension. */
	@Override
	public int compareTo(Vector other) {
		for (int i = 0; i < dimension(); i++) {
			int order = compareAt(i, other);
			if (order != 0) {
				return order;
			}
		}
		return 0;
	}

	@Override
	public boolean equals(@Nullable Object other) {
		return other instanceof Vector that && Arrays.equals(small, that.small) && Arrays.equals(big, that.big);
	}

	@Override
	public int hashCode() {
		long hash = Arrays.hashCode(big);
		for (long entry : small) {
			hash = (hash + entry) * 0x9E3779B97F4A7C15L;
		}
		return Long.hashCode(hash);
	}

	@Override
	public String toString() {
		return isSmall() ? Arrays.toString(small) : Arrays.toString(big);
	}
}
