package org.retour.ui.internal.contents;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.unfolding.Cycles;
import org.retour.core.internal.unfolding.Edge;
import org.retour.core.internal.unfolding.Unfolding;

/**
 * A cycle through the root of an unfolding.
 *
 * @param word its transitions, in order
 * @param actions for each state on it, the actions by which it leaves that state
 */
public record Cycle(String word, Map<Vector, Set<Integer>> actions) {
	/** @param displacement a member of the exhibit's lattice */
	public static Cycle of(Exhibit exhibit, Vector displacement, Budget budget) {
		Unfolding unfolding = exhibit.around(exhibit.root(), Integer.MAX_VALUE, budget);
		Cycles cycles = new Cycles(unfolding, budget);
		Map<Vector, Set<Integer>> actions = new HashMap<>();
		for (Edge edge : cycles.edges(displacement, budget)) {
			actions.computeIfAbsent(unfolding.states().get(edge.source()), state -> new HashSet<>()).add(edge.action());
		}
		return new Cycle(exhibit.names().word(cycles.withDisplacement(displacement, budget)), actions);
	}

	public boolean uses(Vector state, int action) {
		return actions.getOrDefault(state, Set.of()).contains(action);
	}
}
