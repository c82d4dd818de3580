package org.retour.core.internal.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.retour.core.Net;
import org.retour.core.Transition;
import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.formula.Term;
import org.retour.core.internal.formula.Variable;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.DeepStack;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.relation.Compilation;

/**
 * The bottom or the top markings of a net, as a formula on the source variables of its places.
 *
 * @param stopped why the formula is partial, if it is. It then holds for some of those markings, and for no other
 */
public record ExtremeSet(Formula formula, Optional<Stopped.Cause> stopped) {
	/** With more places than this, a formula keeps the structure of its compilation. */
	private static final int SHORT_FORM_PLACES = 16;

	/** In the paper's form: a universal quantifier for each witness that needs one, none of them inside another. */
	public static ExtremeSet of(Compilation compilation, Extreme extreme, Budget budget) {
		return build(compilation, extreme, attempts -> ExtremeFormula.of(compilation, extreme, attempts, budget));
	}

	/** Without quantifiers. The solver has proved each replacement equivalent to its quantifier. */
	public static ExtremeSet quantifierFree(Compilation compilation, Extreme extreme, Budget budget) {
		return build(compilation, extreme, attempts -> {
			Formula formula;
			try (Elimination elimination = new Elimination(attempts, budget)) {
				formula = elimination.of(ExtremeFormula.of(compilation, extreme, attempts, budget));
			}
			return compilation.net().places().size() > SHORT_FORM_PLACES ? formula : shortened(formula, budget);
		});
	}

	private static Formula shortened(Formula formula, Budget budget) {
		try {
			Formula expanded = Expansion.of(formula, budget);
			return ShortForm.isSmall(expanded, budget) ? ShortForm.of(expanded, budget) : formula;
		} catch (Stopped e) {
			return formula;
		}
	}

	private static ExtremeSet build(Compilation compilation, Extreme extreme, Function<Attempts, Formula> writer) {
		Net net = extreme == Extreme.BOTTOM ? compilation.net() : compilation.net().reversed();
		if (compilation.relation().net().size() < net.transitions().size()) {
			// The net was too large for the compiler even to begin.
			return new ExtremeSet(dead(net), compilation.stopped());
		}
		Attempts attempts = new Attempts();
		Formula formula = DeepStack.call(() -> writer.apply(attempts));
		Optional<Stopped.Cause> stopped = compilation.stopped().or(attempts::stopped);
		return new ExtremeSet(stopped.isEmpty() ? formula : Formula.or(dead(net), formula), stopped);
	}

	/** No transition that changes the marking is enabled. */
	private static Formula dead(Net net) {
		List<Variable> places = Variable.forPlaces(net, Variable.Role.SOURCE);
		return Formula.and(net.transitions().stream().filter(transition -> !transition.pre().equals(transition.post()))
				.map(Transition::pre).distinct()
				.map(pre -> Formula.not(Formula.and(Arrays.stream(pre.support())
						.mapToObj(place -> Formula.atLeast(Term.of(places.get(place)), Term.of(pre.get(place))))
						.toList())))
				.toList());
	}

	public boolean isExact() {
		return stopped.isEmpty();
	}
}
