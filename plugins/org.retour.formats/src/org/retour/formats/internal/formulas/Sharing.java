package org.retour.formats.internal.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.formula.Term;
import org.retour.core.internal.limits.Budget;

/**
 * Decides which subformulas get a name. One does if it is used twice and is not tiny, so that the output is linear in
 * the graph, or if it nests deeply, so that neither a reader nor a recursive writer has to descend far.
 */
final class Sharing {

	private static final int MAX_NESTING = 6;

	/** What is known of one subformula. Size and nesting count a named operand as a leaf. */
	private static final class Use {
		private boolean seen;
		/** As an operand. To be called does not count, as a definition has a name of its own. */
		private int count;
		private int size;
		private int nesting;
		private int rank;
		private int name;
	}

	private record Visit(Formula formula, Iterator<Formula> operands) {
	}

	private final Map<Formula, Use> uses = new IdentityHashMap<>();
	private final List<Formula> nodes = new ArrayList<>();
	private final List<Formula> named = new ArrayList<>();

	/**
	 * @param operands where the walk goes on from a formula
	 * @param tiny the most variables in a subformula that is repeated rather than named
	 */
	Sharing(Formula root, Function<Formula, List<Formula>> operands, int tiny, Budget budget) {
		walk(root, operands, budget);
		for (Formula formula : nodes) {
			budget.tick();
			Use use = measure(formula, operands.apply(formula));
			if (use.count > 1 && use.size > tiny || use.count > 0 && use.nesting >= MAX_NESTING) {
				named.add(formula);
				use.name = named.size();
				use.rank++;
			}
		}
	}

	/** The operands of a connective. A quantifier and a call have none, as their bodies have variables of their own. */
	static List<Formula> inScope(Formula formula) {
		if (formula instanceof Formula.And and) {
			return and.operands();
		}
		if (formula instanceof Formula.Or or) {
			return or.operands();
		}
		return formula instanceof Formula.Not not ? List.of(not.operand()) : List.of();
	}

	/** The operands of a connective, or the body of a quantifier. */
	static List<Formula> inDefinition(Formula formula) {
		return formula instanceof Formula.Forall forall ? List.of(forall.body()) : inScope(formula);
	}

	/** The operands of a connective, or the body of a quantifier or of what is called. */
	static List<Formula> everywhere(Formula formula) {
		return formula instanceof Formula.Call call ? List.of(call.definition().body()) : inDefinition(formula);
	}

	/** The terms that stand in the formula itself, and not in an operand. */
	static List<Term> terms(Formula formula) {
		if (formula instanceof Formula.Zero zero) {
			return List.of(zero.term());
		}
		if (formula instanceof Formula.NonNegative bound) {
			return List.of(bound.term());
		}
		if (formula instanceof Formula.Divisible congruence) {
			return List.of(congruence.term());
		}
		return formula instanceof Formula.Call call ? call.arguments() : List.of();
	}

	/** Each subformula once, after its operands, through quantifiers and calls. */
	static List<Formula> nodes(Formula root, Budget budget) {
		return new Sharing(root, Sharing::everywhere, 0, budget).nodes();
	}

	/** Each subformula once, after its operands. */
	List<Formula> nodes() {
		return nodes;
	}

	/** The subformulas that have a name, each after those that it uses. */
	List<Formula> named() {
		return named;
	}

	/** The formula's place in {@link #named()} counting from 1, or 0 if it has no name. */
	int name(Formula formula) {
		return use(formula).name;
	}

	/** The longest chain of named subformulas from this one down. Those of one rank do not use each other. */
	int rank(Formula formula) {
		return use(formula).rank;
	}

	private Use use(Formula formula) {
		return uses.computeIfAbsent(formula, unseen -> new Use());
	}

	private void walk(Formula root, Function<Formula, List<Formula>> operands, Budget budget) {
		Deque<Visit> path = new ArrayDeque<>();
		path.push(new Visit(root, operands.apply(root).iterator()));
		while (!path.isEmpty()) {
			budget.tick();
			Iterator<Formula> rest = path.element().operands();
			if (!rest.hasNext()) {
				nodes.add(path.pop().formula());
				continue;
			}
			Formula operand = rest.next();
			Use use = use(operand);
			use.count += path.element().formula() instanceof Formula.Call ? 0 : 1;
			if (!use.seen) {
				use.seen = true;
				path.push(new Visit(operand, operands.apply(operand).iterator()));
			}
		}
	}

	private Use measure(Formula formula, List<Formula> operands) {
		Use use = use(formula);
		long size = 0;
		for (Term term : terms(formula)) {
			size += Math.max(1, term.coefficients().size());
		}
		// What is called is written once, under the definition's own name.
		for (Formula operand : formula instanceof Formula.Call ? List.<Formula>of() : operands) {
			Use inner = use(operand);
			size += inner.name > 0 ? 1 : Math.max(1, inner.size);
			use.nesting = Math.max(use.nesting, inner.name > 0 ? 1 : inner.nesting + 1);
			use.rank = Math.max(use.rank, inner.rank);
		}
		use.size = (int) Math.min(size, Integer.MAX_VALUE);
		return use;
	}
}
