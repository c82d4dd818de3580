package org.retour.pnet.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Marking;
import org.retour.core.MarkingFamily;
import org.retour.core.Parameter;

/** A marking while its terms are added up. Adding immutable markings instead would take quadratic time. */
final class Tally {
	static final MarkingFamily NOTHING = MarkingFamily.of(Marking.EMPTY);

	private final Map<Integer, BigInteger> constant = new HashMap<>();
	private final Map<Parameter, Map<Integer, BigInteger>> multiples = new LinkedHashMap<>();

	/** Adds {@code weight} tokens to a place, times the parameter if there is one. */
	void add(BigInteger weight, @Nullable Parameter parameter, int place) {
		if (weight.signum() > 0) {
			Map<Integer, BigInteger> tokens = parameter == null ? constant
					: multiples.computeIfAbsent(parameter, unused -> new HashMap<>());
			tokens.merge(place, weight, BigInteger::add);
		}
	}

	/** @return false, having added only a part, if a count grew far beyond what can be written */
	boolean add(BigInteger weight, @Nullable Parameter parameter, Marking marking) {
		for (int place : marking.support()) {
			BigInteger count = marking.get(place).multiply(weight);
			if (Numerals.isFarTooLarge(count)) {
				return false;
			}
			add(count, parameter, place);
		}
		return true;
	}

	MarkingFamily total() {
		Map<Parameter, Marking> totals = new LinkedHashMap<>();
		multiples.forEach((parameter, tokens) -> totals.put(parameter, Marking.of(tokens)));
		return new MarkingFamily(Marking.of(constant), totals);
	}
}
