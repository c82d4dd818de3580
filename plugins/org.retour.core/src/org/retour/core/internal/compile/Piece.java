package org.retour.core.internal.compile;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Confines;
import org.retour.core.internal.relation.Simplification;
import org.retour.core.internal.relation.Witness;

/** A component that is yet to be described, with its part of a net's scope and inheritance. */
record Piece(Subnet subnet, Confines scope, Inheritance inheritance) {
	/**
	 * The small ones go first, so that one hard component does not cost a partial result all the others.
	 *
	 * @param steps gets the simplifications that have led to them
	 */
	static List<Piece> of(ActionNet net, Confines scope, Inheritance inheritance, List<Simplification> steps,
			Budget budget) {
		List<Subnet> subnets = new Simplifier(net, steps, budget).simplify(scope);
		BitSet substituted = new BitSet();
		steps.stream().filter(Simplification.Substitution.class::isInstance)
				.forEach(step -> substituted.set(((Simplification.Substitution) step).place()));
		return subnets.stream().sorted(Comparator.comparingInt(subnet -> subnet.net().size()))
				.map(subnet -> new Piece(subnet, scope.on(subnet.places(), substituted),
						inheritance.on(subnet.places())))
				.toList();
	}

	ActionNet net() {
		return subnet.net();
	}

	/** Gives out each witness as it is found, and returns the sub-nets that the remaining classes lie in. */
	List<Handover> describe(Consumer<Witness> witnesses, Budget budget) {
		return Catalysts.split(net(), scope.floor(net().dimension()), inheritance, budget)
				.orElseGet(() -> Peeling.peel(net(), scope, inheritance, witnesses, budget));
	}
}
