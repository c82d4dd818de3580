package org.retour.core.internal.runs;

import java.util.BitSet;

import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Action;

/**
 * A state of an unfolding with a marking in which some places hold ω, as many tokens as one likes.
 *
 * @param counts zero on the ω places
 * @param signature the places that are not empty, modulo 64, which refutes most comparisons at once
 */
record OmegaMarking(int state, Vector counts, BitSet omega, long signature) {
	static OmegaMarking of(int state, Vector marking, BitSet omega) {
		BitSet finite = new BitSet();
		long signature = 0;
		for (int place = 0; place < marking.dimension(); place++) {
			finite.set(place, !omega.get(place));
			signature |= omega.get(place) || marking.signum(place) != 0 ? 1L << place : 0;
		}
		return new OmegaMarking(state, marking.restrict(finite), omega, signature);
	}

	boolean enables(Action action) {
		return covers(action.pre());
	}

	OmegaMarking fire(Action action, int target) {
		return of(target, counts.plus(action.displacement()), omega);
	}

	boolean covers(OmegaMarking other) {
		return state == other.state && (other.signature & ~signature) == 0 && covers(other.counts)
				&& (other.omega == omega || other.omega.stream().allMatch(omega::get));
	}

	private boolean covers(Vector other) {
		boolean small = counts.isSmall() && other.isSmall();
		for (int place = 0; place < counts.dimension(); place++) {
			if ((small ? counts.getLong(place) < other.getLong(place)
					: counts.get(place).compareTo(other.get(place)) < 0)
					&& !omega.get(place)) {
				return false;
			}
		}
		return true;
	}

	/** With ω wherever this exceeds a marking that it covers. This same object if that is nowhere. */
	OmegaMarking accelerate(OmegaMarking smaller) {
		BitSet larger = (BitSet) omega.clone();
		for (int place : counts.minus(smaller.counts).support()) {
			larger.set(place);
		}
		return larger.equals(omega) ? this : of(state, counts, larger);
	}
}
