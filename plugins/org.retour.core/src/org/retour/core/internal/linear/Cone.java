package org.retour.core.internal.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.linear.Membership.Combination;
import org.retour.core.internal.linear.Membership.Separation;
import org.retour.core.internal.math.Vector;

/** Exact questions about the non-negative rational combinations of some vectors of one dimension, the columns. */
public final class Cone {
	private Cone() {
	}

	/** Some combination of the columns that is the target, or weights that prove that there is none. */
	public static Membership combination(List<Vector> columns, Vector target, Budget budget) {
		return new Simplex(columns, target, budget).solve();
	}

	/** Like {@link #combination}, but of least cost. There is a non-negative cost for each column. */
	public static Membership cheapest(List<Vector> columns, Vector costs, Vector target, Budget budget) {
		Simplex simplex = new Simplex(columns, target, budget);
		Membership membership = simplex.solve();
		return membership instanceof Combination ? simplex.cheapest(costs) : membership;
	}

	/**
	 * Non-negative integers, one for each column, that weight the columns to zero. A column has weight zero only if it
	 * has in every such combination. For the displacements of a net this is a T-invariant of maximal support.
	 * <p>
	 * All columns can be used if and only if the negative of their sum is in their cone. If it is not, the separating
	 * weights are non-negative on every column and positive on some, and those can be in no zero combination.
	 */
	public static Vector positiveKernel(List<Vector> columns, Budget budget) {
		BitSet alive = new BitSet();
		alive.set(0, columns.size());
		dropOneSided(columns, alive, budget);
		while (!alive.isEmpty()) {
			int[] indices = alive.stream().toArray();
			List<Vector> candidates = Arrays.stream(indices).mapToObj(columns::get).toList();
			Vector sum = candidates.stream().reduce(Vector::plus).orElseThrow();
			Vector ones = Vector.of(indices.length, j -> BigInteger.ONE);
			Membership membership = sum.isZero() ? new Combination(Vector.zero(indices.length), BigInteger.ONE)
					: cheapest(candidates, ones, sum.negate(), budget);
			if (membership instanceof Combination extra) {
				Vector counts = primitive(extra.numerators().plus(ones.times(extra.denominator())));
				return Vector.of(columns.size(),
						j -> alive.get(j) ? counts.get(Arrays.binarySearch(indices, j)) : BigInteger.ZERO);
			}
			Vector weights = ((Separation) membership).weights();
			for (int j : indices) {
				alive.set(j, weights.dot(columns.get(j)).signum() == 0);
			}
			dropOneSided(columns, alive, budget);
		}
		return Vector.zero(columns.size());
	}

	/** The sum of the columns, each times its coefficient. */
	public static Vector sum(List<Vector> columns, Vector coefficients, int dimension) {
		Vector sum = Vector.zero(dimension);
		for (int j : coefficients.support()) {
			sum = sum.plus(columns.get(j).times(coefficients.get(j)));
		}
		return sum;
	}

	/** The shortest integer vector in the same direction. */
	public static Vector primitive(Vector vector) {
		BigInteger divisor = Arrays.stream(vector.support()).mapToObj(vector::get).reduce(BigInteger.ZERO,
				BigInteger::gcd);
		return divisor.bitLength() <= 1 ? vector : Vector.of(vector.dimension(), i -> vector.get(i).divide(divisor));
	}

	/** Drops each column that moves a coordinate in a direction from which no other column brings it back. */
	private static void dropOneSided(List<Vector> columns, BitSet alive, Budget budget) {
		if (alive.isEmpty()) {
			return;
		}
		int[][] supports = new int[columns.size()][];
		int[][] bySign = new int[3][columns.get(0).dimension()];
		for (int j = alive.nextSetBit(0); j >= 0; j = alive.nextSetBit(j + 1)) {
			supports[j] = columns.get(j).support();
			count(columns.get(j), supports[j], bySign, 1);
		}
		int before;
		do {
			budget.check();
			before = alive.cardinality();
			for (int j = alive.nextSetBit(0); j >= 0; j = alive.nextSetBit(j + 1)) {
				for (int i : supports[j]) {
					if (alive.get(j) && bySign[1 - columns.get(j).signum(i)][i] == 0) {
						alive.clear(j);
						count(columns.get(j), supports[j], bySign, -1);
					}
				}
			}
		} while (alive.cardinality() < before);
	}

	private static void count(Vector column, int[] support, int[][] bySign, int change) {
		for (int i : support) {
			bySign[1 + column.signum(i)][i] += change;
		}
	}
}
