package org.retour.ui.internal.bases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.sets.UpwardClosedSet;

/**
 * The shadow of an upward-closed set on two places: the pairs of counts that its markings have there.
 *
 * @param corners the minimal pairs, with x rising and y falling
 */
record Staircase(List<Corner> corners) {
	record Corner(BigInteger x, BigInteger y) {
	}

	/** One pass up the diagram, so the time does not depend on the size of the basis. */
	static Staircase of(UpwardClosedSet set, int xPlace, int yPlace, Budget budget) {
		Map<UpwardClosedSet, List<Corner>> shadows = new HashMap<>();
		shadows.put(UpwardClosedSet.NONE, List.of());
		shadows.put(UpwardClosedSet.ALL, List.of(new Corner(BigInteger.ZERO, BigInteger.ZERO)));
		for (UpwardClosedSet node : UpwardClosedSet.nodes(List.of(set))) {
			List<Corner> corners = new ArrayList<>();
			for (int step = 0; step < node.children().size(); step++) {
				BigInteger threshold = node.thresholds().get(step);
				for (Corner corner : shadows.getOrDefault(node.children().get(step), List.of())) {
					budget.tick();
					corners.add(new Corner(node.place() == xPlace ? threshold : corner.x(),
							node.place() == yPlace ? threshold : corner.y()));
				}
			}
			shadows.put(node, minimal(corners));
		}
		return new Staircase(shadows.getOrDefault(set, List.of()));
	}

	private static List<Corner> minimal(List<Corner> corners) {
		corners.sort(Comparator.comparing(Corner::x).thenComparing(Corner::y));
		List<Corner> minimal = new ArrayList<>();
		for (Corner corner : corners) {
			if (minimal.isEmpty() || corner.y().compareTo(minimal.get(minimal.size() - 1).y()) < 0) {
				minimal.add(corner);
			}
		}
		return minimal;
	}
}
