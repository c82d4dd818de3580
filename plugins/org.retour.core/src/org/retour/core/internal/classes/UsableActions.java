package org.retour.core.internal.classes;

import java.util.Arrays;
import java.util.BitSet;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.linear.Cone;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.ActionNet;

/** Cheap tests that rule out actions from the cycles of a net. An action that passes may still be on none. */
public final class UsableActions {
	private UsableActions() {
	}

	/** The actions that are in some T-invariant. */
	static BitSet inInvariant(ActionNet net, Budget budget) {
		BitSet all = new BitSet();
		all.set(0, net.size());
		return inInvariant(net, all, budget);
	}

	/**
	 * An action on a cycle through the marking takes only from places that the others can fill. The same holds in the
	 * reversed net, and the actions of the cycle form a T-invariant.
	 *
	 * @param inInvariant the actions that are in some T-invariant
	 */
	static BitSet through(ActionNet net, BitSet inInvariant, Vector marking, Budget budget) {
		BitSet usable = inInvariant;
		while (true) {
			BitSet fed = fed(net, usable, marking, budget);
			fed.and(fed(net.reversed(), usable, marking, budget));
			if (fed.equals(usable)) {
				return fed;
			}
			usable = inInvariant(net, fed, budget);
		}
	}

	private static BitSet inInvariant(ActionNet net, BitSet actions, Budget budget) {
		int[] indices = actions.stream().toArray();
		BitSet kept = new BitSet();
		for (int i : Cone
				.positiveKernel(Arrays.stream(indices).mapToObj(index -> net.action(index).displacement()).toList(),
						budget)
				.support()) {
			kept.set(indices[i]);
		}
		return kept;
	}

	private static BitSet fed(ActionNet net, BitSet actions, Vector marking, Budget budget) {
		BitSet filled = fillable(net, actions, marking, budget);
		BitSet fed = new BitSet();
		actions.stream().filter(index -> Arrays.stream(net.action(index).pre().support()).allMatch(filled::get))
				.forEach(fed::set);
		return fed;
	}

	/** The places outside the largest siphon of these actions that the marking leaves empty. */
	public static BitSet fillable(ActionNet net, BitSet actions, Vector marking, Budget budget) {
		BitSet filled = new BitSet();
		Arrays.stream(marking.support()).forEach(filled::set);
		int[][] inputs = new int[net.size()][];
		actions.stream().forEach(index -> inputs[index] = net.action(index).pre().support());
		BitSet waiting = (BitSet) actions.clone();
		int before;
		do {
			budget.check();
			before = waiting.cardinality();
			for (int index = waiting.nextSetBit(0); index >= 0; index = waiting.nextSetBit(index + 1)) {
				if (Arrays.stream(inputs[index]).allMatch(filled::get)) {
					waiting.clear(index);
					Arrays.stream(net.action(index).post().support()).forEach(filled::set);
				}
			}
		} while (waiting.cardinality() < before);
		return filled;
	}
}
