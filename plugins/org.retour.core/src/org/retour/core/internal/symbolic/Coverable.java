package org.retour.core.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Component;
import org.retour.core.internal.relation.Part;
import org.retour.core.internal.relation.Relation;
import org.retour.core.internal.relation.SetFormula;
import org.retour.core.internal.sets.Coverability;
import org.retour.core.internal.sets.Diagrams;
import org.retour.core.internal.sets.PlaceOrder;
import org.retour.core.internal.sets.UpwardClosedSet;

/** Says of a marking whether it can come to cover one of some targets, by the actions of a relation's parts alone. */
final class Coverable {
	private final Extreme extreme;
	private final Budget budget;
	private final Map<Component, int[]> orders = new IdentityHashMap<>();

	Coverable(Extreme extreme, Budget budget) {
		this.extreme = extreme;
		this.budget = budget;
	}

	/**
	 * The parts run independently, so a target is coverable if each part can cover its share. The targets that lie
	 * within one part need only one fixpoint together.
	 *
	 * @param image the marking, and the targets likewise, after the relation's substitutions
	 * @return a formula for each case
	 */
	List<Formula> cases(Relation relation, Frame image, List<Vector> targets) {
		List<Search> searches = relation.parts().stream().map(part -> new Search(part, image)).toList();
		BitSet fixed = new BitSet();
		Arrays.stream(relation.fixed()).forEach(fixed::set);
		List<Formula> cases = new ArrayList<>();
		for (Vector target : minimal(targets)) {
			List<Search> involved = searches.stream().filter(search -> !search.share(target).isZero()).toList();
			if (involved.size() == 1 && target.restrict(fixed).isZero()) {
				involved.get(0).own.add(target);
			} else {
				Formula constant = image.covers(target.restrict(fixed));
				cases.add(constant == Formula.FALSE ? constant
						: Formula.and(Stream.concat(Stream.of(constant),
								involved.stream().map(search -> search.reaches(List.of(target)))).toList()));
			}
		}
		searches.stream().filter(search -> !search.own.isEmpty())
				.forEach(search -> cases.add(search.reaches(search.own)));
		return cases;
	}

	/** Those that cover no other, each once. */
	List<Vector> minimal(List<Vector> targets) {
		List<Vector> distinct = targets.stream().distinct().toList();
		Map<Integer, List<Vector>> byFirstPlace = new HashMap<>();
		for (Vector target : distinct) {
			if (target.isZero()) {
				return List.of(target);
			}
			byFirstPlace.computeIfAbsent(target.support()[0], place -> new ArrayList<>()).add(target);
		}
		return distinct.stream().filter(target -> {
			budget.check();
			return Arrays.stream(target.support()).mapToObj(place -> byFirstPlace.getOrDefault(place, List.of()))
					.flatMap(List::stream).noneMatch(other -> other != target && target.covers(other));
		}).toList();
	}

	/** Backward coverability in one part. */
	private final class Search {
		private final Part part;
		private final SetFormula writer;
		private final List<Vector> own = new ArrayList<>();
		private @Nullable Function<List<Vector>, UpwardClosedSet> closure;

		Search(Part part, Frame image) {
			this.part = part;
			writer = new SetFormula(image.select(part.places()).marking(), new BitSet(), budget);
		}

		Vector share(Vector target) {
			return target.select(part.places());
		}

		Formula reaches(List<Vector> targets) {
			Function<List<Vector>, UpwardClosedSet> known = closure;
			if (known == null) {
				ActionNet net = part.component().net();
				Diagrams diagrams =
						new Diagrams(orders.computeIfAbsent(part.component(), key -> PlaceOrder.of(net, budget)),
								budget);
				Coverability coverability = new Coverability(diagrams, extreme.orient(net).actions());
				known = goals -> diagrams.freeze(coverability.closure(
						goals.stream().map(this::share).mapToInt(diagrams::above).reduce(Diagrams.NONE,
								diagrams::union)));
				closure = known;
			}
			return writer.of(known.apply(targets));
		}
	}
}
