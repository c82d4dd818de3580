package org.retour.core.internal.classes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;

/** Some places of a net as coded variables, with the actions on them in both directions. The others are ignored. */
final class Counters {
	private final int dimension;
	private final int[] places;
	private final Counter[] counters;
	private final Arc[][] forward;
	private final Arc[][] backward;

	/** The start has code 0 in every variable. Variable i is {@code places[i]}. */
	Counters(ActionNet net, Vector start, int[] places) {
		dimension = net.dimension();
		this.places = places;
		counters = Arrays.stream(places).mapToObj(place -> new Counter(start.get(place))).toArray(Counter[]::new);
		forward = net.actions().stream().map(this::arcs).toArray(Arc[][]::new);
		backward = net.actions().stream().map(Action::reversed).map(this::arcs).toArray(Arc[][]::new);
	}

	private Arc[] arcs(Action action) {
		return IntStream.range(0, places.length)
				.filter(i -> action.pre().signum(places[i]) + action.post().signum(places[i]) > 0)
				.mapToObj(i -> new Arc(i, counters[i], action.pre().get(places[i]), action.post().get(places[i])))
				.toArray(Arc[]::new);
	}

	int size() {
		return places.length;
	}

	/** For each action, its arcs in the order of their variables. */
	Arc[][] forward() {
		return forward;
	}

	/** The same for the reversed net. */
	Arc[][] backward() {
		return backward;
	}

	int compare(int variable, int code, int other) {
		return code == other ? 0 : counters[variable].value(code).compareTo(counters[variable].value(other));
	}

	/** The marking, with zero on the ignored places. Further codes are not read. */
	Vector decode(int[] codes) {
		BigInteger[] counts = new BigInteger[dimension];
		Arrays.fill(counts, BigInteger.ZERO);
		for (int i = 0; i < places.length; i++) {
			counts[places[i]] = counters[i].value(codes[i]);
		}
		return Vector.of(dimension, place -> counts[place]);
	}

	/** The codes, with {@link Counter#NONE} for a count that has not been met. */
	int[] encode(Vector marking) {
		return IntStream.range(0, places.length).map(i -> counters[i].find(marking.get(places[i]))).toArray();
	}

	/** The variables of these places. */
	BitSet variables(BitSet wanted) {
		BitSet variables = new BitSet();
		IntStream.range(0, places.length).filter(i -> wanted.get(places[i])).forEach(variables::set);
		return variables;
	}

	static boolean enables(Arc[] arcs, int[] codes) {
		for (Arc arc : arcs) {
			if (arc.next(codes[arc.variable()]) == Counter.NONE) {
				return false;
			}
		}
		return true;
	}
}
