package org.retour.core.internal.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.PriorityQueue;

import org.eclipse.jdt.annotation.Nullable;

/** One direction of a best-first search. A marking is made only when its turn comes. */
final class Frontier {
	/** A marking, as the one before it and an action. */
	private record Visit(@Nullable Visit parent, long[] before, int action, long fingerprint, long distance,
			long rank) {
	}

	private final SparseNet net;
	private final long[] goal;
	private final long stepCost;
	private final Map<Long, Visit> seen = new HashMap<>();
	private final PriorityQueue<Visit> queue = new PriorityQueue<>((a, b) -> Long.compare(a.rank(), b.rank()));

	/** @param stepCost what a firing counts for, in eighths of a token's distance from the goal */
	Frontier(SparseNet net, long[] start, long[] goal, long stepCost) {
		this.net = net;
		this.goal = goal;
		this.stepCost = stepCost;
		Visit first = new Visit(null, start, -1, SparseNet.fingerprint(start), 0, 0);
		seen.put(first.fingerprint(), first);
		queue.add(first);
	}

	boolean isExhausted() {
		return queue.isEmpty();
	}

	int waiting() {
		return queue.size();
	}

	/** Expands the most promising marking. Returns the fingerprint of a successor that the other side has seen. */
	OptionalLong advance(Frontier other) {
		Visit visit = queue.remove();
		long[] marking = visit.before().clone();
		if (visit.action() >= 0) {
			net.fire(marking, visit.action(), 1);
		}
		for (int action = 0; action < net.size(); action++) {
			if (net.enables(marking, action)) {
				Long fingerprint = visit.fingerprint() + net.shift(action);
				if (!seen.containsKey(fingerprint)) {
					long approach = net.approach(marking, action, goal);
					Visit next = new Visit(visit, marking, action, fingerprint, visit.distance() + approach,
							visit.rank() + 8 * approach + stepCost);
					seen.put(fingerprint, next);
					queue.add(next);
					if (other.seen.containsKey(fingerprint)) {
						return OptionalLong.of(fingerprint);
					}
				}
			}
		}
		return OptionalLong.empty();
	}

	/** The word from the marking with this fingerprint back to the start. */
	Word back(long fingerprint) {
		List<Word> letters = new ArrayList<>();
		for (Visit visit = seen.get(fingerprint); visit != null && visit.action() >= 0; visit = visit.parent()) {
			letters.add(new Word.Letter(visit.action()));
		}
		return Word.concat(letters);
	}
}
