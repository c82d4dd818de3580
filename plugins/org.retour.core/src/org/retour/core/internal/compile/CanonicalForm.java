package org.retour.core.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;

/**
 * A net with its places and actions in an order that depends, as far as colour refinement can tell, on its shape
 * alone. Nets with equal forms are isomorphic. Isomorphic nets nearly always have equal forms; where they do not, one
 * is compiled twice.
 *
 * @param places for each place of the form, the place of the original net
 * @param actions likewise
 */
record CanonicalForm(ActionNet net, int[] places, int[] actions) {
	/** An arc, with a hash of its two weights. */
	private record Arc(int place, int action, long label) {
	}

	static CanonicalForm of(ActionNet net, Budget budget) {
		List<Arc> arcs = new ArrayList<>();
		for (int index = 0; index < net.size(); index++) {
			Action action = net.action(index);
			for (int place : action.pre().max(action.post()).support()) {
				arcs.add(new Arc(place, index,
						mix(mix(action.pre().get(place).hashCode()) + action.post().get(place).hashCode())));
			}
		}
		long[] colours = new long[net.dimension()];
		int[] places;
		int tie;
		do {
			refine(colours, arcs, net.size(), budget);
			places = IntStream.range(0, colours.length).boxed().sorted(Comparator.comparingLong(i -> colours[i]))
					.mapToInt(i -> i).toArray();
			tie = 0;
			while (tie + 1 < places.length && colours[places[tie]] != colours[places[tie + 1]]) {
				tie++;
			}
			colours[places[tie]]++;
		} while (tie + 1 < places.length);
		int[] order = places;
		List<Action> renamed = net.actions().stream()
				.map(action -> new Action(action.pre().select(order), action.post().select(order))).toList();
		int[] actions = IntStream.range(0, net.size()).boxed()
				.sorted(Comparator.comparing(renamed::get,
						Comparator.comparing(Action::pre).thenComparing(Action::post)))
				.mapToInt(i -> i).toArray();
		return new CanonicalForm(new ActionNet(net.dimension(), Arrays.stream(actions).mapToObj(renamed::get).toList()),
				places, actions);
	}

	/** Colours each place by the colours around it, until that tells no more places apart. */
	private static void refine(long[] colours, List<Arc> arcs, int actions, Budget budget) {
		long before;
		long after = Arrays.stream(colours).distinct().count();
		do {
			budget.check();
			long[] actionColours = new long[actions];
			for (Arc arc : arcs) {
				actionColours[arc.action()] += mix(colours[arc.place()] + arc.label());
			}
			Arrays.setAll(colours, place -> mix(colours[place]));
			for (Arc arc : arcs) {
				colours[arc.place()] += mix(actionColours[arc.action()] ^ arc.label());
			}
			before = after;
			after = Arrays.stream(colours).distinct().count();
		} while (after > before);
	}

	private static long mix(long value) {
		long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
		mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
		return mixed ^ mixed >>> 29;
	}
}
