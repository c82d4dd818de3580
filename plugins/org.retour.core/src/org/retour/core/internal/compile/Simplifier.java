package org.retour.core.internal.compile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

import org.retour.core.Marking;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.linear.Cone;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Simplification;

/** Makes a net smaller without changing its relation, and splits what is left into components. */
final class Simplifier {
	private static final int SEARCH_LIMIT = 400;

	private final int dimension;
	private final List<Action> actions;
	private final BitSet alive = new BitSet();
	private final Budget budget;

	Simplifier(ActionNet net, Budget budget) {
		this.budget = budget;
		dimension = net.dimension();
		actions = new ArrayList<>(net.actions());
		alive.set(0, actions.size());
	}

	/** A substitution maps T-invariants to T-invariants, so one linear program is enough. */
	void simplify(Consumer<Simplification> steps) {
		dropNeedless(steps);
		int[] indices = alive.stream().toArray();
		Vector invariant = Cone.positiveKernel(
				Arrays.stream(indices).mapToObj(action -> actions.get(action).displacement()).toList(), budget);
		drop(Simplification.Cause.NO_INVARIANT, action -> invariant.signum(Arrays.binarySearch(indices, action)) == 0,
				steps);
		// A place may become replaceable only once others are replaced. The last places go first, so the first stay.
		for (int place = dimension - 1, failures = 0; failures < dimension; place =
				(place + dimension - 1) % dimension) {
			Optional<Simplification.Substitution> substitution = substitution(place);
			failures = substitution.isPresent() ? 0 : failures + 1;
			if (substitution.isPresent()) {
				steps.accept(substitution.get());
				substitute(place, Vector.of(dimension, substitution.get().replacement()));
				dropNeedless(steps);
			}
		}
	}

	private void dropNeedless(Consumer<Simplification> steps) {
		drop(Simplification.Cause.NO_EFFECT, action -> actions.get(action).pre().equals(actions.get(action).post()),
				steps);
		Map<Vector, List<Integer>> byEffect = new HashMap<>();
		alive.stream().forEach(action -> byEffect
				.computeIfAbsent(actions.get(action).displacement(), effect -> new ArrayList<>()).add(action));
		drop(Simplification.Cause.DUPLICATE, action -> byEffect.get(actions.get(action).displacement()).stream()
				.anyMatch(other -> replaces(other, action)), steps);
	}

	private boolean replaces(int other, int action) {
		Vector needs = actions.get(action).pre();
		return needs.covers(actions.get(other).pre()) && (other < action || !needs.equals(actions.get(other).pre()));
	}

	private void drop(Simplification.Cause cause, IntPredicate needless, Consumer<Simplification> steps) {
		budget.check();
		List<Integer> dropped = alive.stream().filter(needless).boxed().toList();
		if (!dropped.isEmpty()) {
			dropped.forEach(alive::clear);
			steps.accept(new Simplification.Removal(cause, dropped));
		}
	}

	private Optional<Simplification.Substitution> substitution(int place) {
		budget.check();
		if (alive.stream().allMatch(action -> actions.get(action).pre().signum(place) == 0)) {
			return Optional.empty();
		}
		return TokenClass.exchange(actions, alive, Vector.unit(dimension, place), SEARCH_LIMIT, budget)
				.map(move -> new Simplification.Substitution(place, move.vector().positivePart().toMarking(),
						move.forward(), move.backward(), column(place, Action::pre), column(place, Action::post)));
	}

	private Marking column(int place, Function<Action, Vector> side) {
		return Vector.of(actions.size(), action -> alive.get(action) ? side.apply(actions.get(action)).get(place)
				: BigInteger.ZERO).toMarking();
	}

	private void substitute(int place, Vector replacement) {
		Vector change = replacement.minus(Vector.unit(dimension, place));
		UnaryOperator<Vector> image = side -> side.signum(place) == 0 ? side : side.plus(change.times(side.get(place)));
		alive.stream().forEach(action -> actions.set(action,
				new Action(image.apply(actions.get(action).pre()), image.apply(actions.get(action).post()))));
	}

	/** Actions belong together if one changes a place that the other touches. Merely reading a place links none. */
	List<Subnet> components() {
		BitSet changing = new BitSet();
		alive.stream().forEach(
				action -> Arrays.stream(actions.get(action).displacement().support()).forEach(changing::set));
		List<BitSet> groups = new ArrayList<>();
		List<BitSet> reach = new ArrayList<>();
		for (int action : alive.stream().toArray()) {
			budget.check();
			BitSet group = new BitSet();
			BitSet places = new BitSet();
			group.set(action);
			Arrays.stream(actions.get(action).pre().max(actions.get(action).post()).support()).filter(changing::get)
					.forEach(places::set);
			for (int i = groups.size() - 1; i >= 0; i--) {
				if (reach.get(i).intersects(places)) {
					group.or(groups.remove(i));
					places.or(reach.remove(i));
				}
			}
			groups.add(group);
			reach.add(places);
		}
		return groups.stream().map(group -> Subnet.of(actions, group.stream().toArray())).toList();
	}
}
