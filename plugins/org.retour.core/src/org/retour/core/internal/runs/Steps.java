package org.retour.core.internal.runs;

import java.util.List;

import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Action;
import org.retour.core.internal.net.ActionNet;

/** A net prepared for firing many times: an action is tested on its input places only. */
public final class Steps {
	private final ActionNet net;
	private final int[][] inputs;
	private final List<Vector> displacements;

	public Steps(ActionNet net) {
		this.net = net;
		inputs = net.actions().stream().map(action -> action.pre().support()).toArray(int[][]::new);
		displacements = net.actions().stream().map(Action::displacement).toList();
	}

	public ActionNet net() {
		return net;
	}

	public List<Vector> displacements() {
		return displacements;
	}

	public int[] inputs(int action) {
		return inputs[action];
	}

	public boolean enables(Vector marking, int action) {
		Vector pre = net.action(action).pre();
		boolean small = pre.isSmall() && marking.isSmall();
		for (int place : inputs[action]) {
			if (small ? marking.getLong(place) < pre.getLong(place)
					: marking.get(place).compareTo(pre.get(place)) < 0) {
				return false;
			}
		}
		return true;
	}

	public Vector fire(Vector marking, int action) {
		return marking.plus(displacements.get(action));
	}
}
