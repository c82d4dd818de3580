package org.retour.core.internal.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;

/**
 * A Hermite normal form that grows by one generator at a time. Each row starts with a positive entry, its pivot, in a
 * column of its own, and every other entry of that column is non-negative and below the pivot. Restoring this after
 * each change keeps the entries polynomial in size (Kannan and Bachem, 1979).
 * <p>
 * Pivots are sought in the first columns only. Any further ones are carried along, to record how a row was made.
 */
final class Hermite {
	private final int width;
	private final NavigableMap<Integer, Vector> rows = new TreeMap<>();

	Hermite(int width) {
		this.width = width;
	}

	/** Returns what is left of the generator, which is zero in the first columns. */
	Vector add(Vector generator, Budget budget) {
		Vector rest = generator;
		for (int column = 0; column < width; column++) {
			if (rest.signum(column) == 0) {
				continue;
			}
			budget.tick();
			Vector row = rows.get(column);
			if (row == null) {
				put(column, rest.signum(column) > 0 ? rest : rest.negate(), budget);
				return Vector.zero(rest.dimension());
			}
			rest = remainder(rest, row, column);
			if (rest.signum(column) != 0) {
				// Euclid's algorithm on the column leaves the greatest common divisor as the pivot.
				while (rest.signum(column) != 0) {
					budget.tick();
					Vector next = remainder(row, rest, column);
					row = rest;
					rest = next;
				}
				put(column, row, budget);
			}
		}
		return rest;
	}

	private void put(int column, Vector row, Budget budget) {
		rows.put(column, reduce(row, column + 1));
		for (Map.Entry<Integer, Vector> above : rows.headMap(column, false).entrySet()) {
			if (above.getValue().signum(column) != 0) {
				budget.tick();
				above.setValue(reduce(above.getValue(), column));
			}
		}
	}

	/** The one vector of the coset whose entry in each pivot's column is non-negative and below that pivot. */
	Vector reduce(Vector vector) {
		return reduce(vector, 0);
	}

	private Vector reduce(Vector vector, int from) {
		Vector rest = vector;
		for (int column = from; column < width; column++) {
			Vector row = rest.signum(column) == 0 ? null : rows.get(column);
			if (row != null) {
				rest = remainder(rest, row, column);
			}
		}
		return rest;
	}

	/** The least positive factor that makes the vector agree with some member in the pivots' columns. */
	BigInteger order(Vector vector) {
		BigInteger order = BigInteger.ONE;
		Vector rest = vector;
		for (Map.Entry<Integer, Vector> row : rows.entrySet()) {
			int column = row.getKey();
			if (rest.signum(column) != 0) {
				BigInteger pivot = row.getValue().get(column);
				BigInteger factor = pivot.divide(pivot.gcd(rest.get(column)));
				order = order.multiply(factor);
				rest = remainder(rest.times(factor), row.getValue(), column);
			}
		}
		return order;
	}

	int rank() {
		return rows.size();
	}

	List<Vector> rows() {
		return List.copyOf(rows.values());
	}

	int[] pivots() {
		return rows.keySet().stream().mapToInt(Integer::intValue).toArray();
	}

	private static Vector remainder(Vector vector, Vector row, int column) {
		if (vector.isSmall() && row.isSmall()) {
			return Rows.subtract(vector, Math.floorDiv(vector.getLong(column), row.getLong(column)), row);
		}
		BigInteger entry = vector.get(column);
		return vector.minus(row.times(entry.subtract(entry.mod(row.get(column))).divide(row.get(column))));
	}
}
