package org.retour.core.internal.runs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

import org.retour.core.internal.lattice.FibrePaths;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.net.Hurdle;
import org.retour.core.internal.net.Word;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Component;
import org.retour.core.internal.relation.Delegation;
import org.retour.core.internal.relation.Evaluator;
import org.retour.core.internal.relation.Move;
import org.retour.core.internal.relation.Part;
import org.retour.core.internal.relation.Relation;
import org.retour.core.internal.relation.Witness;

/**
 * Reads a run off a compiled relation. Within a witness it climbs above the threshold, follows Markov moves, and comes
 * down. The run is then lifted through the delegations and substitutions that led to the witness.
 */
public final class CompiledRuns {
	private final Relation root;
	private final Evaluator evaluator;
	private final Budget budget;

	public CompiledRuns(Compilation compilation, Evaluator evaluator, Budget budget) {
		root = compilation.relation();
		this.evaluator = evaluator;
		this.budget = budget;
	}

	/** For markings that the relation holds of. Tokens that both have are left alone as far as the relation allows. */
	public Word between(Vector from, Vector to) {
		Vector common = from.minus(from.minus(to).positivePart());
		for (BigInteger helpers = BigInteger.ZERO;; helpers = helpers.shiftLeft(1).max(BigInteger.ONE)) {
			budget.check();
			Vector idle = common.minus(Vector.of(from.dimension(), place -> BigInteger.ONE).times(helpers))
					.positivePart();
			if (idle.isZero() || evaluator.holds(from.minus(idle), to.minus(idle))) {
				return through(root, from.minus(idle), to.minus(idle));
			}
		}
	}

	private Word through(Relation relation, Vector from, Vector to) {
		Vector x = relation.image(from);
		Vector y = relation.image(to);
		List<Word> words = new ArrayList<>();
		for (Part part : relation.parts()) {
			budget.check();
			words.add(through(part.component(), x.select(part.places()), y.select(part.places()))
					.map(action -> new Word.Letter(part.actions()[action])));
		}
		return Word.concat(List.of(relation.toImage(from), relation.lift(Word.concat(words)), relation.fromImage(to)));
	}

	private Word through(Component component, Vector from, Vector to) {
		if (from.equals(to)) {
			return Word.EMPTY;
		}
		for (Witness witness : component.witnesses()) {
			OptionalInt source = evaluator.stateOf(witness, from);
			if (source.isPresent()) {
				return through(witness, source.getAsInt(), from, to);
			}
		}
		Delegation delegation = component.delegations().stream()
				.filter(one -> one.guard().contains(from) && evaluator.holds(one.relation(), from, to)).findFirst()
				.orElseThrow();
		ActionNet subnet = delegation.relation().net();
		Vector constants = from.restrict(unchanged(subnet));
		return through(delegation.relation(), from, to).map(action -> {
			Vector least = constants.max(subnet.action(action).pre());
			return new Word.Letter(delegation.origins().get(action).stream()
					.filter(origin -> least.covers(component.net().action(origin).pre())).findFirst().orElseThrow());
		});
	}

	private Word through(Witness witness, int source, Vector from, Vector to) {
		ActionNet net = witness.unfolding().net();
		Vector threshold = witness.threshold();
		Word up = new Climb(witness.unfolding(), witness.sets(), threshold).from(source, from, budget);
		Word down = new Climb(witness.unfolding().reversed(), witness.sets(), threshold)
				.from(evaluator.stateOf(witness, to).orElseThrow(), to, budget).mirrored();
		List<Move> moves = witness.moves();
		Word across = new FibrePaths(witness.lattice(), moves.stream().map(Move::vector).toList())
				.between(from.plus(Hurdle.of(up, net).displacement()).minus(threshold),
						to.minus(Hurdle.of(down, net).displacement()).minus(threshold), budget)
				.map(letter -> letter % 2 == 0 ? moves.get(letter / 2).forward() : moves.get(letter / 2).backward());
		return Word.concat(List.of(up, across, down));
	}

	private static BitSet unchanged(ActionNet net) {
		BitSet places = new BitSet();
		places.set(0, net.dimension());
		net.actions().forEach(action -> Arrays.stream(action.displacement().support()).forEach(places::clear));
		return places;
	}
}
