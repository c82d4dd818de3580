package org.retour.core.internal.questions;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

import org.retour.core.internal.classes.Structure;
import org.retour.core.internal.classes.UsableActions;
import org.retour.core.internal.lattice.Constraint;
import org.retour.core.internal.lattice.Lattice;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.linear.Cone;
import org.retour.core.internal.linear.Membership;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.runs.Steps;

/**
 * Reasons why two markings are not mutually reachable that a person can check on the net alone, by looking at each
 * transition once. Finding none proves nothing.
 */
final class Obstacles {
	private final Structure structure;
	private final Phrases phrases;
	private final List<Vector> displacements;
	private final Budget budget;

	Obstacles(Structure structure, Budget budget) {
		this.structure = structure;
		this.budget = budget;
		phrases = new Phrases(structure.names());
		displacements = structure.steps().displacements();
	}

	/** The simplest reason that there is. */
	Optional<String> between(Subject first, Subject second) {
		return invariant(structure.lattice(budget), first, second).map(kept -> "every transition keeps " + kept)
				.or(() -> oneWay(first, second)).or(() -> oneWay(second, first))
				.or(() -> stuck(first, second)).or(() -> stuck(second, first))
				.or(() -> amongUndoable(first, second));
	}

	/** The shortest constraint of the lattice that tells the markings apart, with its two values. */
	Optional<String> invariant(Lattice lattice, Subject first, Subject second) {
		return broken(lattice, second.marking().minus(first.marking()))
				.map(constraint -> phrases.quantity(constraint) + ", which is " + constraint.valueAt(first.marking())
						+ " in " + first.label() + " and " + constraint.valueAt(second.marking()) + " in "
						+ second.label());
	}

	/** The shortest constraint of the lattice that the vector breaks. */
	Optional<Constraint> broken(Lattice lattice, Vector vector) {
		return lattice.contains(vector) ? Optional.empty()
				: lattice.constraints(budget).stream().filter(constraint -> !constraint.holds(vector))
						.min(Comparator.comparingInt(constraint -> constraint.coefficients().support().length));
	}

	/** A weighted sum of the places that would have to fall on the way, and that no transition lowers. */
	private Optional<String> oneWay(Subject from, Subject to) {
		Vector gap = to.marking().minus(from.marking());
		return onePlace(gap)
				.or(() -> Cone.combination(displacements, gap, budget) instanceof Membership.Separation proof
						? Optional.of(proof.weights()) : Optional.empty())
				.map(weights -> {
					BitSet raising = new BitSet();
					IntStream.range(0, displacements.size())
							.filter(action -> weights.dot(displacements.get(action)).signum() > 0)
							.forEach(raising::set);
					boolean negative = weights.positivePart().isZero();
					Vector shown = negative ? weights.negate() : weights;
					return phrases.transitions(raising) + " can never be undone: no transition "
							+ (negative ? "raises " : "lowers ") + phrases.sum(shown) + ", which is "
							+ shown.dot(from.marking()) + " in " + from.label() + " and " + shown.dot(to.marking())
							+ " in " + to.label();
				});
	}

	private Optional<Vector> onePlace(Vector gap) {
		return IntStream.of(gap.support())
				.filter(place -> displacements.stream().noneMatch(shift -> shift.signum(place) == gap.signum(place)))
				.mapToObj(place -> Vector.unit(gap.dimension(), place).times(BigInteger.valueOf(-gap.signum(place))))
				.findFirst();
	}

	/** A deadlock, a marking that nothing leads to, an empty siphon, or a marked trap. */
	private Optional<String> stuck(Subject one, Subject other) {
		if (enablesNothing(structure.steps(), one.marking())) {
			return Optional.of(one.label() + " enables no transition");
		}
		if (enablesNothing(structure.reversed().steps(), one.marking())) {
			return Optional.of("no transition can lead to " + one.label());
		}
		return siphon(structure.net(), one, other)
				.map(places -> one.label() + " has no token in {" + phrases.places(places)
						+ "}, and every transition that gives one there needs one there, but " + other.label()
						+ " has some")
				.or(() -> siphon(structure.reversed().net(), one, other).map(places -> other.label()
						+ " has a token in {" + phrases.places(places)
						+ "}, and every transition that takes one there gives one back, but " + one.label()
						+ " has none"));
	}

	private static boolean enablesNothing(Steps steps, Vector marking) {
		return IntStream.range(0, steps.net().size()).noneMatch(action -> steps.enables(marking, action));
	}

	/** Within the largest siphon that is empty in one marking, a small one around a place that the other marks. */
	private Optional<BitSet> siphon(ActionNet net, Subject empty, Subject marked) {
		BitSet all = new BitSet();
		all.set(0, net.size());
		BitSet filled = UsableActions.fillable(net, all, empty.marking(), budget);
		OptionalInt seed = IntStream.of(marked.marking().support()).filter(place -> !filled.get(place)).findFirst();
		if (seed.isEmpty()) {
			return Optional.empty();
		}
		BitSet siphon = new BitSet();
		siphon.set(seed.getAsInt());
		for (int size = 0; size < siphon.cardinality();) {
			budget.check();
			size = siphon.cardinality();
			for (Action action : net.actions()) {
				int[] inputs = action.pre().support();
				if (IntStream.of(action.post().support()).anyMatch(siphon::get)
						&& IntStream.of(inputs).noneMatch(siphon::get)) {
					siphon.set(IntStream.of(inputs).filter(place -> !filled.get(place)).findFirst().orElseThrow());
				}
			}
		}
		return Optional.of(siphon);
	}

	/** A congruence that holds once the transitions that are in no T-invariant are left out. */
	private Optional<String> amongUndoable(Subject first, Subject second) {
		BitSet undoable = structure.inInvariant(budget);
		BitSet others = (BitSet) undoable.clone();
		others.flip(0, displacements.size());
		return others.isEmpty() ? Optional.empty()
				: invariant(Lattice.of(structure.net().dimension(),
						undoable.stream().mapToObj(displacements::get).toList(), budget), first, second)
						.map(kept -> phrases.transitions(others)
								+ " can never be undone, being in no T-invariant, and every other transition keeps "
								+ kept);
	}
}
