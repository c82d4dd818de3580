package org.retour.core.internal.relation;

import java.util.List;

import org.retour.core.Marking;
import org.retour.core.internal.net.Word;

/** One step from a net to a smaller one with the same relation. Places and actions keep their indices throughout. */
public sealed interface Simplification {
	/** Why actions are needed on no cycle. */
	enum Cause {
		/** They change nothing. */
		NO_EFFECT,
		/** Another action has the same effect and needs no more tokens. */
		DUPLICATE,
		/** They are in no T-invariant, so they can never be undone. */
		NO_INVARIANT
	}

	/** Actions are left out. */
	record Removal(Cause cause, List<Integer> actions) implements Simplification {
	}

	/**
	 * One token in a place is mutually reachable with a marking that leaves the place empty, and is replaced by it.
	 *
	 * @param expand leads from the token to the replacement, in the net as it is before this step
	 * @param collapse leads back
	 * @param taken by action, the tokens that it takes from the place in that net
	 * @param given by action, the tokens that it gives to the place in that net
	 */
	record Substitution(int place, Marking replacement, Word expand, Word collapse, Marking taken, Marking given)
			implements
				Simplification {
	}
}
