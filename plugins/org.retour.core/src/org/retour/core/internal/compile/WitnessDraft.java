package org.retour.core.internal.compile;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.retour.core.internal.lattice.Lattice;
import org.retour.core.internal.lattice.MarkovBasis;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.RunSearch;
import org.retour.core.internal.relation.Witness;
import org.retour.core.internal.sets.Ideal;
import org.retour.core.internal.sets.UpwardClosedSet;
import org.retour.core.internal.unfolding.SpanningTree;
import org.retour.core.internal.unfolding.Unfolding;

/** A structurally reversible unfolding on its way to a witness: its lattice is known, and some threshold. */
final class WitnessDraft {
	private final Unfolding unfolding;
	private final SpanningTree tree;
	private final Lattice lattice;
	private final Threshold threshold;
	private final Budget budget;

	/** @param admissible a demand on the threshold, which holds once it is large enough outside the bounded places */
	WitnessDraft(Unfolding unfolding, RunSearch search, Predicate<Vector> admissible, Budget budget) {
		this.unfolding = unfolding;
		this.budget = budget;
		tree = SpanningTree.of(unfolding, budget);
		lattice = Lattice.of(unfolding.net().dimension(), tree.generators(), budget);
		threshold = new Threshold(unfolding, MarkovBasis.of(lattice, tree.generators(), budget), search, admissible,
				budget);
	}

	/** Whether a threshold was found within the ideal. The unfolding must have no bounded places. */
	boolean moveInto(Ideal ideal) {
		return threshold.moveInto(ideal);
	}

	/** Lowers the threshold, and finds the markings that can be pumped to it and from it. */
	Witness finish(int[] order) {
		Vector theta = threshold.lower();
		List<UpwardClosedSet> sets = new PumpingSets(unfolding, order, budget).closures(theta);
		return new Witness(unfolding, lattice, IntStream.range(0, sets.size()).mapToObj(tree::potential).toList(),
				theta, threshold.moves(), sets);
	}
}
