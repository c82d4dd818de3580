package org.retour.core.internal.lattice;

import java.math.BigInteger;
import java.util.List;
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

	/** The shortest integer vector that points the same way. */
	static Vector primitive(Vector vector) {
		BigInteger common = BigInteger.ZERO;
		for (int index : vector.support()) {
			common = common.gcd(vector.get(index));
			if (common.equals(BigInteger.ONE)) {
				return vector;
			}
		}
		BigInteger divisor = common.max(BigInteger.ONE);
		return Vector.of(vector.dimension(), i -> vector.get(i).divide(divisor));
	}

	/** Of the vector and its opposite, the one that starts with a positive entry. */
	static Vector leadingPositive(Vector vector) {
		int[] support = vector.support();
		return support.length > 0 && vector.signum(support[0]) < 0 ? vector.negate() : vector;
	}

	/** The sum of the entries' magnitudes: the paper's one-norm. */
	static BigInteger length(Vector vector) {
		BigInteger sum = BigInteger.ZERO;
		for (int index : vector.support()) {
			sum = sum.add(vector.get(index).abs());
		}
		return sum;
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
