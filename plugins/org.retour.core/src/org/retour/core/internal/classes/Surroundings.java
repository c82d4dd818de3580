package org.retour.core.internal.classes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.unfolding.Edge;
import org.retour.core.internal.unfolding.Unfolding;

/** An unfolding that is given by its steps, and may be too large to write out. */
@FunctionalInterface
interface Surroundings {
	/** Where the edge from a state by an action leads, if there is one. */
	Optional<Vector> next(Vector state, int action);

	/** The states nearest to one, in breadth-first order, with all edges between them. */
	default Unfolding around(ActionNet net, BitSet bounded, Vector centre, int maxStates, Budget budget) {
		List<Vector> states = new ArrayList<>(List.of(centre));
		Map<Vector, Integer> numbers = new HashMap<>(Map.of(centre, 0));
		List<Edge> edges = new ArrayList<>();
		for (int source = 0; source < states.size(); source++) {
			for (int action = 0; action < net.size(); action++) {
				budget.tick();
				Optional<Vector> next = next(states.get(source), action);
				if (next.isPresent() && states.size() < maxStates
						&& numbers.putIfAbsent(next.get(), states.size()) == null) {
					states.add(next.get());
				}
				int target = next.isPresent() ? numbers.getOrDefault(next.get(), -1) : -1;
				if (target >= 0) {
					edges.add(new Edge(source, action, target));
				}
			}
		}
		return new Unfolding(net, bounded, states, edges);
	}
}
