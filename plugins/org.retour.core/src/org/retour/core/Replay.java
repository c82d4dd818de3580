package org.retour.core;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Plays the token game. It checks every run before anyone sees it, and so it uses nothing from the code that finds
 * runs: only the named transitions, and integers.
 * <p>
 * Each round of a repetition changes the marking by the same amount. So the tokens that a given firing finds in a place
 * are least in the first round or in the last, and it is enough to know the lowest point of one round.
 */
final class Replay {
	/** By place: the change so far, and the lowest that it has been while a transition held its input. */
	private final Map<Integer, BigInteger> change = new HashMap<>();
	private final Map<Integer, BigInteger> lowest = new HashMap<>();

	private Replay(Run run) {
		for (Run.Step step : run.steps()) {
			if (step instanceof Run.Repeat repeat) {
				repeat(new Replay(repeat.body()), repeat.count());
			} else {
				Transition transition = ((Run.Fire) step).transition();
				for (int place : transition.pre().support()) {
					add(place, transition.pre().get(place).negate());
				}
				for (int place : transition.post().support()) {
					add(place, transition.post().get(place));
				}
			}
		}
	}

	static Optional<Marking> of(Run run, Marking start) {
		Replay replay = new Replay(run);
		for (Map.Entry<Integer, BigInteger> dip : replay.lowest.entrySet()) {
			if (start.get(dip.getKey()).add(dip.getValue()).signum() < 0) {
				return Optional.empty();
			}
		}
		Map<Integer, BigInteger> tokens = start.toMap();
		replay.change.forEach((place, amount) -> tokens.merge(place, amount, BigInteger::add));
		return Optional.of(Marking.of(tokens));
	}

	private void repeat(Replay round, BigInteger count) {
		round.change.forEach((place, amount) -> {
			BigInteger worstStart = amount.multiply(count.subtract(BigInteger.ONE)).min(BigInteger.ZERO);
			BigInteger dip = worstStart.add(round.lowest.getOrDefault(place, BigInteger.ZERO));
			add(place, dip);
			add(place, amount.multiply(count).subtract(dip));
		});
	}

	private void add(int place, BigInteger amount) {
		lowest.merge(place, change.merge(place, amount, BigInteger::add), BigInteger::min);
	}
}
