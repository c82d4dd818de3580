package org.retour.core.internal.math;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds up entries and vectors, in any order, at the cost of what is added and not of each partial sum. */
public final class VectorSum {
	/** Up to this dimension, a word for each index is quicker than a list of summands. */
	private static final int NARROW = 64;
	/** With a summand for so many indices, a pass over all indices is quicker than sorting. */
	private static final int DENSE = 4;
	private static final long[] NONE = {};

	private final int dimension;
	/** For each summand that fits in half a word, its index in the high half and its value in the low half. */
	private long[] entries = NONE;
	private int size;
	/** The sum of those summands at each index. It takes over from the list once that would be the slower. */
	private long[] tally = NONE;
	/** The sums of all other summands. */
	private final SortedMap<Integer, BigInteger> large = new TreeMap<>();

	public VectorSum(int dimension) {
		this.dimension = dimension;
	}

	/** The sum of the vectors, each times its coefficient. */
	public static Vector of(List<Vector> vectors, Vector coefficients, int dimension) {
		VectorSum sum = new VectorSum(dimension);
		for (int k = 0; k < coefficients.size(); k++) {
			sum.addMultiple(vectors.get(coefficients.indexAt(k)), coefficients, k);
		}
		return sum.toVector();
	}

	/** The columns of the matrix with these rows. */
	public static List<Vector> transposed(List<Vector> rows, int width) {
		List<VectorSum> columns = Stream.generate(() -> new VectorSum(rows.size())).limit(width).toList();
		int index = 0;
		for (Vector row : rows) {
			for (int k = 0; k < row.size(); k++) {
				columns.get(row.indexAt(k)).add(index, row.valueAt(k));
			}
			index++;
		}
		return columns.stream().map(VectorSum::toVector).toList();
	}

	public VectorSum add(int index, BigInteger value) {
		if (value.bitLength() < Integer.SIZE) {
			append(index, value.intValue());
		} else {
			large.merge(index, value, BigInteger::add);
		}
		return this;
	}

	public VectorSum add(Vector vector, BigInteger factor) {
		if (vector.bits + factor.bitLength() < Integer.SIZE) {
			append(vector, factor.intValue());
		} else {
			for (int k = 0; k < vector.size(); k++) {
				add(vector.indexAt(k), vector.valueAt(k).multiply(factor));
			}
		}
		return this;
	}

	void addEntry(Vector vector, int position) {
		if (vector.bits < Integer.SIZE) {
			append(vector.indexAt(position), (int) vector.longAt(position));
		} else {
			add(vector.indexAt(position), vector.valueAt(position));
		}
	}

	/** Adds the vector times the factor at a position. */
	void addMultiple(Vector vector, Vector factors, int position) {
		if (vector.bits + factors.bits < Integer.SIZE) {
			append(vector, (int) factors.longAt(position));
		} else {
			add(vector, factors.valueAt(position));
		}
	}

	private void append(Vector vector, int factor) {
		for (int k = 0; k < vector.size(); k++) {
			append(vector.indexAt(k), factor * (int) vector.longAt(k));
		}
	}

	private void append(int index, int value) {
		if (dimension <= Math.max(NARROW, DENSE * (long) size)) {
			tally()[index] += value;
		} else if (value != 0) {
			entries = size < entries.length ? entries : Arrays.copyOf(entries, Math.max(16, 2 * size));
			entries[size++] = (long) index << Integer.SIZE | Integer.toUnsignedLong(value);
		}
	}

	public Vector toVector() {
		Vector small = tally.length == 0 ? sorted() : Vector.of(tally);
		return large.isEmpty() ? small : withLarge(small);
	}

	private long[] tally() {
		if (tally.length == 0) {
			tally = new long[dimension];
			for (int k = 0; k < size; k++) {
				tally[(int) (entries[k] >> Integer.SIZE)] += (int) entries[k];
			}
		}
		return tally;
	}

	private Vector sorted() {
		Arrays.sort(entries, 0, size);
		int[] indices = new int[size];
		long[] sums = new long[size];
		int count = 0;
		for (int k = 0; k < size; k++) {
			int index = (int) (entries[k] >> Integer.SIZE);
			long sum = (int) entries[k] + (count > 0 && indices[count - 1] == index ? sums[--count] : 0);
			indices[count] = index;
			sums[count] = sum;
			count += sum == 0 ? 0 : 1;
		}
		return Vector.ofWords(dimension, indices, sums, count);
	}

	private Vector withLarge(Vector small) {
		SortedMap<Integer, BigInteger> all = new TreeMap<>(large);
		for (int k = 0; k < small.size(); k++) {
			all.merge(small.indexAt(k), small.valueAt(k), BigInteger::add);
		}
		all.values().removeIf(sum -> sum.signum() == 0);
		return Vector.ofNumbers(dimension, all.keySet().stream().mapToInt(Integer::intValue).toArray(),
				all.values().toArray(BigInteger[]::new), all.size());
	}
}
