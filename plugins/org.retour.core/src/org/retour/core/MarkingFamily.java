package org.retour.core;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A marking whose counts may depend on parameters, such as {@code n idle + lock}: the constant, plus each parameter's
 * value times its marking. The parameters keep the order of the map given.
 */
public record MarkingFamily(Marking constant, Map<Parameter, Marking> multiples) {
	public MarkingFamily {
		multiples = Collections.unmodifiableMap(new LinkedHashMap<>(multiples));
	}

	/** The family with one member. */
	public static MarkingFamily of(Marking marking) {
		return new MarkingFamily(marking, Map.of());
	}

	public boolean isConcrete() {
		return multiples.isEmpty();
	}

	/** The member for these values. A parameter that has none takes its least. */
	public Marking at(Map<Parameter, BigInteger> values) {
		Map<Integer, BigInteger> tokens = constant.toMap();
		multiples.forEach((parameter, marking) -> marking.times(values.getOrDefault(parameter, parameter.least()))
				.toMap().forEach((place, count) -> tokens.merge(place, count, BigInteger::add)));
		return Marking.of(tokens);
	}

	/** The member in which every parameter has its least value. */
	public Marking least() {
		return at(Map.of());
	}
}
