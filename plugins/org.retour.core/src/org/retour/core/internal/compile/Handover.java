package org.retour.core.internal.compile;

import java.util.BitSet;
import java.util.List;

import org.retour.core.internal.diagrams.UpwardClosedSet;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Delegation;

/** A {@link Delegation} whose sub-net is still to be compiled. */
record Handover(UpwardClosedSet guard, List<List<Integer>> origins, ActionNet net, Inheritance inheritance) {
	/** To some of the net's own actions, for all markings. */
	static Handover of(ActionNet net, BitSet actions, Inheritance inheritance) {
		return new Handover(UpwardClosedSet.ALL, actions.stream().mapToObj(List::of).toList(),
				new ActionNet(net.dimension(), actions.stream().mapToObj(net::action).toList()), inheritance);
	}
}
