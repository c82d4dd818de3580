package org.retour.core.internal.net;

import java.util.ArrayList;
import java.util.List;

import org.retour.core.Net;
import org.retour.core.Transition;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;

/** A net as the paper defines it: a number of places and a list of actions, which are known by their index. */
public record ActionNet(int dimension, List<Action> actions) {
	public ActionNet {
		actions = List.copyOf(actions);
	}

	/** Place and action indices are those of the named net. */
	public static ActionNet of(Net net, Budget budget) {
		int dimension = net.places().size();
		budget.reserve(2L * Long.BYTES * dimension * net.transitions().size());
		List<Action> actions = new ArrayList<>();
		for (Transition transition : net.transitions()) {
			budget.check();
			actions.add(new Action(Vector.of(dimension, transition.pre()), Vector.of(dimension, transition.post())));
		}
		return new ActionNet(dimension, actions);
	}

	public Action action(int index) {
		return actions.get(index);
	}

	public int size() {
		return actions.size();
	}

	public ActionNet reversed() {
		return new ActionNet(dimension, actions.stream().map(Action::reversed).toList());
	}
}
