package org.retour.core.internal.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;

/**
 * The two-phase simplex method for {@code A x = b, x ≥ 0}, in integers. Each row carries its own scale, so a pivot
 * touches only the rows that mention the entering variable, which in a Petri net are few.
 * <p>
 * A row holds the variables, one artificial variable for each equation, the objective's coefficient, and the right-hand
 * side. The steepest column enters until the objective stalls; then Bland's rule takes over, which cannot cycle.
 */
final class Simplex {
	private static final int PATIENCE = 50;

	private final Budget budget;
	private final Vector target;
	private final int[] equations;
	private final int variables;
	private final int scale;
	private final int side;
	private final List<Row> rows = new ArrayList<>();
	private final int[] basis;

	Simplex(List<Vector> columns, Vector target, Budget budget) {
		this.budget = budget;
		this.target = target;
		boolean[] used = new boolean[target.dimension()];
		for (Vector column : columns) {
			for (int i = 0; i < used.length; i++) {
				used[i] |= column.signum(i) != 0;
			}
		}
		equations = IntStream.range(0, used.length).filter(i -> used[i] || target.signum(i) != 0).toArray();
		variables = columns.size();
		scale = variables + equations.length;
		side = scale + 1;
		basis = IntStream.range(variables, scale).toArray();
		budget.reserve((long) Long.BYTES * side * equations.length);
		boolean small = target.isSmall() && columns.stream().allMatch(Vector::isSmall);
		for (int r = 0; r < equations.length; r++) {
			rows.add(new Row(small ? smallEquation(columns, r) : equation(columns, r)));
		}
	}

	/** Finds a solution, or proves that there is none. */
	Membership solve() {
		Row infeasibility = objective(Vector.of(scale, j -> j < variables ? BigInteger.ZERO : BigInteger.ONE));
		minimise(infeasibility, true);
		if (infeasibility.signum(side) == 0) {
			return solution();
		}
		// The objective row is now a combination of the equations. The artificial columns tell its multipliers.
		BigInteger[] weights = new BigInteger[target.dimension()];
		Arrays.fill(weights, BigInteger.ZERO);
		for (int r = 0; r < equations.length; r++) {
			BigInteger multiplier = infeasibility.get(variables + r).add(infeasibility.get(scale));
			weights[equations[r]] = target.signum(equations[r]) < 0 ? multiplier : multiplier.negate();
		}
		return new Membership.Separation(Cone.primitive(Vector.of(weights.length, i -> weights[i])));
	}

	/** After {@link #solve} has found a solution: one of least cost. The costs are non-negative. */
	Membership.Combination cheapest(Vector costs) {
		for (int r = 0; r < basis.length; r++) {
			// An artificial variable left in the basis is zero, and must not grow again.
			for (int j = 0; j < variables && basis[r] >= variables; j++) {
				if (rows.get(r).signum(j) != 0) {
					pivot(r, j);
				}
			}
		}
		minimise(objective(Vector.of(scale, j -> j < variables ? costs.get(j) : BigInteger.ZERO)), false);
		return solution();
	}

	private Vector smallEquation(List<Vector> columns, int r) {
		int index = equations[r];
		long sign = target.signum(index) < 0 ? -1 : 1;
		long[] entries = new long[side + 1];
		for (int j = 0; j < variables; j++) {
			entries[j] = sign * columns.get(j).getLong(index);
		}
		entries[variables + r] = 1;
		entries[side] = sign * target.getLong(index);
		return Vector.of(entries);
	}

	private Vector equation(List<Vector> columns, int r) {
		int index = equations[r];
		Vector entries = Vector.of(side + 1, j -> j < variables ? columns.get(j).get(index) : BigInteger.ZERO)
				.with(side, target.get(index));
		return (target.signum(index) < 0 ? entries.negate() : entries).with(variables + r, BigInteger.ONE);
	}

	private Row objective(Vector costs) {
		Row objective = new Row(Vector.of(side + 1, j -> j < scale ? costs.get(j).negate() : BigInteger.ZERO)
				.with(scale, BigInteger.ONE));
		for (int r = 0; r < basis.length; r++) {
			if (objective.signum(basis[r]) != 0) {
				objective.eliminate(rows.get(r), basis[r]);
			}
		}
		return objective;
	}

	private void minimise(Row objective, boolean untilZero) {
		int stalled = 0;
		while (!untilZero || objective.signum(side) != 0) {
			int column = entering(objective, stalled > PATIENCE + basis.length);
			if (column < 0) {
				return;
			}
			int r = leaving(column);
			stalled = rows.get(r).signum(side) == 0 ? stalled + 1 : 0;
			pivot(r, column);
			objective.eliminate(rows.get(r), column);
		}
	}

	private int entering(Row objective, boolean first) {
		int best = -1;
		for (int j = 0; j < variables; j++) {
			if (objective.signum(j) > 0 && (best < 0 || !first && objective.compare(j, best) > 0)) {
				best = j;
			}
		}
		return best;
	}

	/** There is such a row, because neither objective can fall below zero. */
	private int leaving(int column) {
		int best = -1;
		for (int r = 0; r < basis.length; r++) {
			if (rows.get(r).signum(column) > 0) {
				int order = best < 0 ? -1 : rows.get(r).compareQuotient(rows.get(best), side, column);
				if (order < 0 || order == 0 && rank(basis[r]) < rank(basis[best])) {
					best = r;
				}
			}
		}
		return best;
	}

	/** The order of Bland's rule. Artificial variables come first, so that they leave early. */
	private int rank(int variable) {
		return variable < variables ? variable : variable - scale;
	}

	private void pivot(int r, int column) {
		budget.check();
		Row pivot = rows.get(r);
		if (pivot.signum(column) < 0) {
			pivot.negate();
		}
		for (Row row : rows) {
			if (row != pivot && row.signum(column) != 0) {
				budget.tick();
				row.eliminate(pivot, column);
			}
		}
		basis[r] = column;
	}

	private Membership.Combination solution() {
		BigInteger denominator = BigInteger.ONE;
		for (int r = 0; r < basis.length; r++) {
			BigInteger coefficient = rows.get(r).get(basis[r]);
			BigInteger needed = coefficient.divide(coefficient.gcd(rows.get(r).get(side)));
			denominator = denominator.divide(denominator.gcd(needed)).multiply(needed);
		}
		BigInteger[] numerators = new BigInteger[scale];
		Arrays.fill(numerators, BigInteger.ZERO);
		for (int r = 0; r < basis.length; r++) {
			numerators[basis[r]] = rows.get(r).get(side).multiply(denominator).divide(rows.get(r).get(basis[r]));
		}
		return new Membership.Combination(Vector.of(variables, j -> numerators[j]), denominator);
	}
}
