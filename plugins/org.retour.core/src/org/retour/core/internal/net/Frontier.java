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
	/** How many more firings are worth ending one token nearer the goal. */
	private static final long FIRINGS_PER_TOKEN = 8;

	/** A marking, as the one before it and an action. */
	private record Visit(@Nullable Visit parent, long[] before, int action, long fingerprint, long rank) {
	}

	private final SparseNet net;
	private final long[] goal;
	private final Map<Long, Visit> seen = new HashMap<>();
	private final PriorityQueue<Visit> queue = new PriorityQueue<>((a, b) -> Long.compare(a.rank(), b.rank()));

	Frontier(SparseNet net, long[] start, long[] goal) {
		this.net = net;
		this.goal = goal;
		Visit first = new Visit(null, start, -1, SparseNet.fingerprint(start), 0);
		seen.put(first.fingerprint(), first);
		queue.add(first);
	}

	boolean isExhausted() {
		return queue.isEmpty();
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
					Visit next = new Visit(visit, marking, action, fingerprint,
							visit.rank() + FIRINGS_PER_TOKEN * net.approach(marking, action, goal) + 1);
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
