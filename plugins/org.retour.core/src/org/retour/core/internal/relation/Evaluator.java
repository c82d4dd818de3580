package org.retour.core.internal.relation;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

import org.retour.core.internal.math.Vector;
import org.retour.core.internal.unfolding.Unfolding;

/** Decides a compiled relation on pairs of markings. It may be used from several threads at once. */
public final class Evaluator {
	private record Question(Component component, Vector source, Vector target) {
	}

	private final Relation root;
	private final Map<Witness, Map<Vector, Integer>> states = Collections.synchronizedMap(new IdentityHashMap<>());

	public Evaluator(Compilation compilation) {
		root = compilation.relation();
	}

	/** For a partial compilation, true is right and false proves nothing. */
	public boolean holds(Vector source, Vector target) {
		return holds(root, source, target);
	}

	/** The same for the relation of any sub-net of the compilation. */
	public boolean holds(Relation relation, Vector source, Vector target) {
		return holds(relation, source, target, new HashSet<>());
	}

	/** The state of the witness that the marking is at, if it is in that state's set. */
	public OptionalInt stateOf(Witness witness, Vector marking) {
		Unfolding unfolding = witness.unfolding();
		Integer state = unfolding.bounded().isEmpty() ? Integer.valueOf(0)
				: states.computeIfAbsent(witness, key -> index(unfolding)).get(marking.restrict(unfolding.bounded()));
		return state != null && witness.sets().get(state).contains(marking) ? OptionalInt.of(state)
				: OptionalInt.empty();
	}

	private static Map<Vector, Integer> index(Unfolding unfolding) {
		Map<Vector, Integer> index = new HashMap<>();
		for (Vector state : unfolding.states()) {
			index.put(state, index.size());
		}
		return index;
	}

	private boolean holds(Relation relation, Vector source, Vector target, Set<Question> refuted) {
		Vector x = relation.image(source);
		Vector y = relation.image(target);
		if (!x.minus(y).select(relation.fixed()).isZero()) {
			return false;
		}
		for (Part part : relation.parts()) {
			Question question = new Question(part.component(), x.select(part.places()), y.select(part.places()));
			if (!holds(question, refuted)) {
				return false;
			}
		}
		return true;
	}

	private boolean holds(Question question, Set<Question> refuted) {
		Vector x = question.source();
		Vector y = question.target();
		if (x.equals(y)) {
			return true;
		}
		if (refuted.contains(question)) {
			return false;
		}
		for (Witness witness : question.component().witnesses()) {
			OptionalInt p = stateOf(witness, x);
			OptionalInt q = stateOf(witness, y);
			if (p.isPresent() || q.isPresent()) {
				// A witness describes the whole class of each of its markings, so it has the last word.
				return p.isPresent() && q.isPresent() && witness.lattice().contains(y.minus(x)
						.minus(witness.potentials().get(q.getAsInt())).plus(witness.potentials().get(p.getAsInt())));
			}
		}
		for (Delegation delegation : question.component().delegations()) {
			if (delegation.guard().contains(x) && holds(delegation.relation(), x, y, refuted)) {
				return true;
			}
		}
		refuted.add(question);
		return false;
	}
}
