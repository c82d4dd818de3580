package org.retour.core.internal.diagrams;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.math.VectorSum;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;

/**
 * The places of a net, gathered into strands along which single tokens move without meeting others. A net with long
 * sequences has far fewer strands than places, so an order of the strands can be found where one of the places cannot.
 */
final class Strands {
	/** The places of each strand, upstream first. */
	private final List<List<Integer>> members;
	private final int[] strandOf;
	private final ActionNet net;

	/** Joins two strands while all that leaves the one enters the other, or all that enters the other left the one. */
	Strands(ActionNet net, Budget budget) {
		List<List<Integer>> strands = IntStream.range(0, net.dimension())
				.<List<Integer>>mapToObj(place -> new ArrayList<>(List.of(place))).toList();
		ActionNet coarse = net;
		for (int[] joined = join(coarse, strands); joined.length > 0; joined = join(coarse, strands)) {
			budget.spend(coarse.size() + coarse.dimension());
			coarse = merged(coarse, joined, coarse.dimension());
		}
		members = strands.stream().filter(strand -> !strand.isEmpty()).toList();
		strandOf = new int[net.dimension()];
		IntStream.range(0, members.size()).forEach(i -> members.get(i).forEach(place -> strandOf[place] = i));
		this.net = merged(coarse, strandOf, members.size());
	}

	/** For each place the one that it is merged into, or nothing if none is. A round merges disjoint pairs. */
	private static int[] join(ActionNet net, List<List<Integer>> strands) {
		int[] joined = IntStream.range(0, net.dimension()).toArray();
		BitSet taken = new BitSet();
		for (int action = 0; action < net.size(); action++) {
			if (net.inputs(action).length == 1 && net.outputs(action).length == 1) {
				int from = net.inputs(action)[0];
				int to = net.outputs(action)[0];
				if (!taken.get(from) && !taken.get(to)
						&& (net.needing(from).length == 1 || net.giving(to).length == 1)) {
					taken.set(from);
					taken.set(to);
					joined[to] = from;
					strands.get(from).addAll(strands.get(to));
					strands.get(to).clear();
				}
			}
		}
		return taken.isEmpty() ? new int[0] : joined;
	}

	private static ActionNet merged(ActionNet net, int[] image, int dimension) {
		UnaryOperator<Vector> side = tokens -> {
			VectorSum sum = new VectorSum(dimension);
			Arrays.stream(tokens.support()).forEach(place -> sum.add(image[place], BigInteger.ONE));
			return sum.toVector();
		};
		return new ActionNet(dimension,
				net.actions().stream().map(action -> new Action(side.apply(action.pre()), side.apply(action.post())))
						.filter(action -> action.pre().plus(action.post()).size() > 1).distinct().toList());
	}

	/** A net with a place for each strand. It says which strands meet, and nothing of behaviour. */
	ActionNet net() {
		return net;
	}

	/** The strands, as an order of the places first meets them. */
	int[] within(int[] places) {
		return Arrays.stream(places).map(place -> strandOf[place]).distinct().toArray();
	}

	int[] places(int[] strands) {
		return Arrays.stream(strands).boxed().flatMap(strand -> members.get(strand).stream()).mapToInt(place -> place)
				.toArray();
	}
}
