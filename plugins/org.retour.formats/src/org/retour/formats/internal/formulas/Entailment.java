package org.retour.formats.internal.formulas;

import java.util.IdentityHashMap;
import java.util.Map;

import org.retour.core.internal.formula.Formula;

/** Sees from their shapes that one formula implies another. It misses much, but is never wrong. */
final class Entailment {

	/** After so many comparisons it sees nothing more. A count, unlike a clock, keeps the output the same. */
	private static final int EFFORT = 200_000;

	private final Map<Formula, Map<Formula, Boolean>> known = new IdentityHashMap<>();
	private int comparisons;

	boolean isSpent() {
		return comparisons >= EFFORT;
	}

	boolean holds(Formula premise, Formula conclusion) {
		if (isSpent()) {
			return false;
		}
		comparisons++;
		if (!isJunction(premise) && !isJunction(conclusion)) {
			// Comparing two atoms costs far less than remembering the outcome.
			return premise == conclusion || compare(premise, conclusion);
		}
		Map<Formula, Boolean> conclusions = known.computeIfAbsent(premise, unseen -> new IdentityHashMap<>());
		Boolean holds = conclusions.get(conclusion);
		if (holds == null) {
			holds = premise == conclusion || compare(premise, conclusion);
			conclusions.put(conclusion, holds);
		}
		return holds;
	}

	private static boolean isJunction(Formula formula) {
		return formula instanceof Formula.And || formula instanceof Formula.Or;
	}

	private boolean compare(Formula premise, Formula conclusion) {
		if (premise instanceof Formula.Or or) {
			return or.operands().stream().allMatch(operand -> holds(operand, conclusion));
		}
		if (conclusion instanceof Formula.And and) {
			return and.operands().stream().allMatch(operand -> holds(premise, operand));
		}
		if (premise instanceof Formula.NonNegative tight && conclusion instanceof Formula.NonNegative loose) {
			return tight.term().coefficients().equals(loose.term().coefficients())
					&& tight.term().constant().compareTo(loose.term().constant()) <= 0;
		}
		return premise instanceof Formula.And and && and.operands().stream().anyMatch(each -> holds(each, conclusion))
				|| conclusion instanceof Formula.Or or && or.operands().stream().anyMatch(each -> holds(premise, each));
	}
}
