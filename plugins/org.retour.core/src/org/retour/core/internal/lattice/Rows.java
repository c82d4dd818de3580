package org.retour.core.internal.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.retour.core.internal.math.Vector;

/** Elementary operations on the rows of an integer matrix. */
final class Rows {
	private Rows() {
	}

	/** {@code vector - factor * row}. */
	static Vector subtract(Vector vector, long factor, Vector row) {
		if (factor == 0) {
			return vector;
		}
		if (factor == 1 || factor == -1) {
			return factor == 1 ? vector.minus(row) : vector.plus(row);
		}
		return vector.minus(row.times(BigInteger.valueOf(factor)));
	}

	/** Of the vector and its opposite, the one that starts with a positive entry. */
	static Vector leadingPositive(Vector vector) {
		int[] support = vector.support();
		return support.length > 0 && vector.signum(support[0]) < 0 ? vector.negate() : vector;
	}

	/** The sum of the entries' magnitudes: the paper's one-norm. */
	static BigInteger length(Vector vector) {
		BigInteger sum = BigInteger.ZERO;
		long words = 0;
		for (int i = 0; i < vector.dimension(); i++) {
			if (vector.isSmall() && words < Integer.MAX_VALUE) {
				words += Math.abs(vector.getLong(i));
			} else {
				sum = sum.add(vector.get(i).abs());
			}
		}
		return sum.add(BigInteger.valueOf(words));
	}

	/** The vectors that are not zero, without repeats or opposites, the shortest first. */
	static List<Vector> shortestFirst(List<Vector> vectors) {
		return vectors.stream().filter(vector -> !vector.isZero()).map(Rows::leadingPositive).distinct()
				.map(vector -> Map.entry(length(vector), vector)).sorted(Map.Entry.comparingByKey())
				.map(Map.Entry::getValue).toList();
	}

	static List<Vector> columns(List<Vector> rows, int width) {
		return IntStream.range(0, width).mapToObj(j -> Vector.of(rows.size(), i -> rows.get(i).get(j))).toList();
	}

	/** The entries of one vector followed by those of another. */
	static Vector join(Vector left, Vector right) {
		int width = left.dimension();
		return Vector.of(width + right.dimension(), i -> i < width ? left.get(i) : right.get(i - width));
	}

	static Vector slice(Vector vector, int from, int to) {
		return vector.select(IntStream.range(from, to).toArray());
	}
}
