package org.retour.core.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.retour.core.internal.diagrams.Coverability;
import org.retour.core.internal.diagrams.Diagrams;
import org.retour.core.internal.diagrams.UpwardClosedSet;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.CompilerTuning;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.unfolding.Adjacency;
import org.retour.core.internal.unfolding.Unfolding;

/**
 * The paper's sets U_q: the markings at a state that, inside the unfolding, can reach the root above a threshold and
 * can be reached from there. The states hold the bounded places, so the sets are computed on the other places alone.
 * <p>
 * If the first of the two fixpoints turns out costly, the second is computed beside it, in a workspace of its own.
 * Diagrams are canonical, so the sets are the same.
 */
public final class PumpingSets {
	private final Unfolding unfolding;
	private final Diagrams diagrams;
	private final Budget budget;
	private final BitSet free = new BitSet();
	private final int[] order;
	/** For each direction, the closures under each list of self-loops. They remember what they have closed. */
	private final Map<ActionNet, Map<List<Integer>, Coverability>> closures = new IdentityHashMap<>();
	private Optional<Runnable> whenCostly = Optional.empty();
	/** The workspace of the second thread. */
	private Optional<PumpingSets> other = Optional.empty();

	public PumpingSets(Unfolding unfolding, int[] order, Budget budget) {
		this.unfolding = unfolding;
		this.order = order;
		this.budget = new Budget(budget.progress(), CompilerTuning.TRIVIAL_FIXPOINT,
				() -> whenCostly.ifPresent(Runnable::run));
		this.budget.chargeTo(budget);
		diagrams = new Diagrams(order, this.budget);
		free.set(0, unfolding.net().dimension());
		free.andNot(unfolding.bounded());
	}

	boolean hasOrder(int[] wanted) {
		return Arrays.equals(order, wanted);
	}

	/**
	 * This workspace for a further threshold: the diagrams of two have most of their lower parts in common. No
	 * computation in it may have been stopped.
	 */
	PumpingSets resumed(Budget payer) {
		budget.chargeTo(payer);
		return this;
	}

	/** For each state, what its set asks of the places that are not bounded. */
	public List<UpwardClosedSet> around(Vector threshold) {
		return frozen(pumping(threshold));
	}

	/** For each state, the upward closure of its set. */
	List<UpwardClosedSet> closures(Vector threshold) {
		int[] sets = pumping(threshold);
		return IntStream.range(0, sets.length).mapToObj(state -> diagrams
				.freeze(diagrams.intersection(sets[state], diagrams.above(unfolding.states().get(state))))).toList();
	}

	private int[] pumping(Vector threshold) {
		Adjacency graph = Adjacency.of(unfolding);
		Function<PumpingSets, int[]> reached = sets -> sets.reaching(threshold, graph, unfolding.net().reversed());
		List<Sideline<List<UpwardClosedSet>>> beside = new ArrayList<>();
		Runnable fork = () -> beside.add(new Sideline<>(own -> {
			PumpingSets second = other.map(old -> old.resumed(own))
					.orElseGet(() -> new PumpingSets(unfolding, order, own));
			other = Optional.of(second);
			return second.frozen(reached.apply(second));
		}));
		if (other.isPresent()) {
			fork.run();
		} else {
			whenCostly = Optional.of(fork);
		}
		try {
			int[] up = reaching(threshold, graph.reversed(), unfolding.net());
			whenCostly = Optional.empty();
			int[] down = beside.isEmpty() ? reached.apply(this)
					: beside.get(0).collect(budget).stream().mapToInt(diagrams::thaw).toArray();
			return IntStream.range(0, up.length).map(state -> diagrams.intersection(up[state], down[state])).toArray();
		} finally {
			beside.forEach(Sideline::abandon);
		}
	}

	private List<UpwardClosedSet> frozen(int[] sets) {
		return Arrays.stream(sets).mapToObj(diagrams::freeze).toList();
	}

	/**
	 * Backward coverability with control states: self-loops by saturation, other edges by a work list.
	 *
	 * @param incoming has an edge from each state to those from which the net's action leads to it
	 */
	private int[] reaching(Vector threshold, Adjacency incoming, ActionNet net) {
		List<Action> actions = net.actions().stream()
				.map(action -> new Action(action.pre().restrict(free), action.post().restrict(free))).toList();
		Coverability plain = new Coverability(diagrams, List.of());
		Map<List<Integer>, Coverability> byLoops = closures.computeIfAbsent(net, key -> new HashMap<>());
		List<Coverability> loops = IntStream.range(0, incoming.states())
				.mapToObj(state -> byLoops.computeIfAbsent(loopsAt(incoming, state),
						key -> new Coverability(diagrams, key.stream().map(actions::get).toList())))
				.toList();
		int[] sets = new int[incoming.states()];
		sets[0] = loops.get(0).closure(diagrams.above(threshold.restrict(free)));
		Set<Integer> changed = new LinkedHashSet<>(List.of(0));
		while (!changed.isEmpty()) {
			int state = changed.iterator().next();
			changed.remove(state);
			for (int i = 0; i < incoming.degree(state); i++) {
				budget.tick();
				int edge = incoming.outgoing(state, i);
				int source = incoming.target(edge);
				if (source != state) {
					int larger =
							diagrams.union(sets[source], plain.before(actions.get(incoming.action(edge)), sets[state]));
					if (larger != sets[source]) {
						sets[source] = loops.get(source).closure(larger);
						changed.add(source);
					}
				}
			}
		}
		return sets;
	}

	private static List<Integer> loopsAt(Adjacency graph, int state) {
		return IntStream.range(0, graph.degree(state)).map(i -> graph.outgoing(state, i))
				.filter(edge -> graph.target(edge) == state).mapToObj(graph::action).toList();
	}
}
