package org.retour.core.internal.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;

/** Some actions of a net on the places that they touch, with the indices that both have in that net. */
record Subnet(int[] places, int[] actions, ActionNet net) {
	static Subnet of(List<Action> all, int[] actions) {
		BitSet touched = new BitSet();
		for (int action : actions) {
			Arrays.stream(all.get(action).pre().max(all.get(action).post()).support()).forEach(touched::set);
		}
		int[] places = touched.stream().toArray();
		return new Subnet(places, actions, new ActionNet(places.length, Arrays.stream(actions).mapToObj(all::get)
				.map(action -> new Action(action.pre().select(places), action.post().select(places))).toList()));
	}
}
