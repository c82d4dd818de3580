package org.retour.core.internal.classes;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.runs.Pump;
import org.retour.core.internal.unfolding.Unfolding;

/** Seeks the largest set of places that a marking can pump inside an unfolding, exploring anew after each pump. */
final class Pumping {
	private final Unfolding unfolding;
	private final Vector marking;
	private Pump pump;
	private Exploration exploration;

	Pumping(Unfolding unfolding, Vector marking, Budget budget) {
		this.unfolding = unfolding;
		this.marking = marking;
		pump = Pump.none(marking.dimension());
		exploration = new Exploration(unfolding, marking, pump.places(), budget);
	}

	/** Whether some place outside I turns out not to be pumpable before an exploration holds this many markings. */
	boolean findsBound(int limit, Budget budget) {
		while (!pumpsAll() && exploration.advance(limit, budget)) {
			if (exploration.pump().isEmpty()) {
				return true;
			}
			pump = pump.then(exploration.pump().orElseThrow(), marking, unfolding.net());
			if (!pumpsAll()) {
				exploration = new Exploration(unfolding, marking, pump.places(), budget);
			}
		}
		return false;
	}

	boolean pumpsAll() {
		return !pumpsNothing()
				&& pump.places().cardinality() + unfolding.bounded().cardinality() == marking.dimension();
	}

	boolean pumpsNothing() {
		return pump.gain().isZero();
	}

	Pump pump() {
		return pump;
	}

	/** Once a bound is found: the marking's component, with ω on the places that it pumps. */
	StoredComponent component(Budget budget) {
		return exploration.component(budget);
	}
}
