package org.retour.core.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.formula.Term;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.solver.Solver;

/**
 * Rewrites a small quantifier-free formula as a short disjunction of conjunctions, or the other way round, if that is
 * shorter. Cases are widened and dropped only as far as the solver proves that nothing changes, and the result is
 * proved equivalent once more. Over one variable the cases are the largest intervals, each with its congruence.
 */
final class ShortForm {
	private static final int MAX_SIZE = 3000;
	private static final int MAX_CASES = 12;
	private static final int MAX_DIVISOR = 100;
	private static final Comparator<Term> FEWEST_VARIABLES =
			Comparator.comparingInt(term -> term.coefficients().size());
	private static final Comparator<Formula> READING_ORDER = Comparator.comparing(ShortForm::firstTerm,
			Comparator.comparing((Term term) -> term.coefficients().firstKey()).thenComparing(FEWEST_VARIABLES)
					.thenComparing(term -> term.constant().abs()));

	private final Solver solver;
	private final List<Formula> atoms;

	private ShortForm(Solver solver, List<Formula> atoms) {
		this.solver = solver;
		this.atoms = atoms;
	}

	/** Whether it is worth trying, on a formula over the places of a net. */
	static boolean isSmall(Formula formula, Budget budget) {
		return size(formula, budget) <= MAX_SIZE;
	}

	/** @param formula without quantifiers and calls */
	static Formula of(Formula formula, Budget budget) {
		Circuit circuit = new Circuit(formula, budget);
		if (circuit.atoms().size() <= 1) {
			return tidied(formula);
		}
		try (Solver solver = Solver.open(budget)) {
			ShortForm form = new ShortForm(solver, vocabulary(circuit.atoms()));
			List<Formula> candidates = new ArrayList<>();
			for (Comparator<Term> order : List.of(FEWEST_VARIABLES, FEWEST_VARIABLES.reversed())) {
				form.cases(formula, order).map(cases -> Formula.or(sorted(cases.stream().map(ShortForm::conjunction))))
						.ifPresent(candidates::add);
				form.cases(Formula.not(formula), order)
						.map(cases -> Formula.and(sorted(cases.stream().map(ShortForm::clause))))
						.ifPresent(candidates::add);
			}
			candidates.add(formula);
			Formula best = Collections.min(candidates, Comparator.comparingInt(each -> size(each, budget)));
			if (solver.isSatisfiable(List.of(best, Formula.not(formula)))
					|| solver.isSatisfiable(List.of(formula, Formula.not(best)))) {
				throw new IllegalStateException("A shortened formula differs from the original");
			}
			return best;
		}
	}

	private static Formula tidied(Formula formula) {
		Formula literal = formula instanceof Formula.Not not ? Literals.negation(not.operand()) : formula;
		return Literals.isAtom(literal) ? conjunction(List.of(literal)) : formula;
	}

	private static int size(Formula formula, Budget budget) {
		return new Circuit(formula, budget).size();
	}

	/** An equation counts as two bounds, and a congruence also as the coarser ones that it implies. */
	private static List<Formula> vocabulary(List<Formula> atoms) {
		Set<Formula> vocabulary = new LinkedHashSet<>();
		for (Formula atom : atoms) {
			Term term = Literals.term(atom);
			if (atom instanceof Formula.Zero) {
				vocabulary.add(Literals.nonNegative(term));
				vocabulary.add(Literals.nonNegative(Literals.opposite(term)));
			} else {
				vocabulary.add(atom);
			}
			if (atom instanceof Formula.Divisible congruence) {
				IntStream.iterate(MAX_DIVISOR, divisor -> divisor > 1, divisor -> divisor - 1)
						.mapToObj(BigInteger::valueOf)
						.filter(divisor -> congruence.modulus().mod(divisor).signum() == 0)
						.forEach(divisor -> vocabulary.add(Literals.divisible(term, divisor)));
			}
		}
		return vocabulary.stream().filter(Literals::isAtom).toList();
	}

	/** Conjunctions whose disjunction is the formula, unless it takes too many. */
	private Optional<List<List<Formula>>> cases(Formula formula, Comparator<Term> order) {
		Formula outside = Formula.not(formula);
		List<List<Formula>> cases = new ArrayList<>();
		for (var found = solver.solve(List.of(formula)); found.isPresent(); found =
				solver.solve(beyond(cases, formula))) {
			if (cases.size() == 2 * MAX_CASES) {
				return Optional.empty();
			}
			Implicant implicant = new Implicant(atoms, found.get(), false);
			implicant.widen(order, wider -> !solver
					.isSatisfiable(Stream.concat(Stream.of(outside), wider.literals().stream()).toList()));
			cases.add(implicant.literals());
		}
		for (int i = cases.size() - 2; i >= 0; i--) {
			List<Formula> literals = cases.remove(i);
			if (solver.isSatisfiable(beyond(cases, Formula.and(literals)))) {
				cases.add(i, literals);
			}
		}
		return cases.size() <= MAX_CASES ? Optional.of(cases) : Optional.empty();
	}

	private static List<Formula> beyond(List<List<Formula>> cases, Formula formula) {
		return Stream.concat(Stream.of(formula), cases.stream().map(Formula::and).map(Formula::not)).toList();
	}

	private static Formula conjunction(List<Formula> literals) {
		return Formula.and(sorted(Literals.joined(literals).stream()));
	}

	private static Formula clause(List<Formula> literals) {
		return Formula.or(sorted(literals.stream().map(Literals::negation).map(ShortForm::tidied)));
	}

	private static List<Formula> sorted(Stream<Formula> formulas) {
		List<Formula> all = formulas.toList();
		return all.size() < 2 ? all : all.stream().sorted(READING_ORDER).toList();
	}

	private static Term firstTerm(Formula formula) {
		return Literals.isAtom(formula) ? Literals.term(formula) : firstTerm(Circuit.operands(formula).get(0));
	}
}
