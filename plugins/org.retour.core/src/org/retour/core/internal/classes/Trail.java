package org.retour.core.internal.classes;

import java.util.Arrays;

import org.retour.core.internal.limits.Budget;

/** For each state of a search, the state and the action by which it was first reached. State 0 is the start. */
final class Trail {
	private int[] parents = new int[64];
	private int[] actions = new int[64];

	void link(int state, int parent, int action, Budget budget) {
		if (state >= parents.length) {
			int length = state + state / 2;
			budget.reserve(2L * Integer.BYTES * length);
			parents = Arrays.copyOf(parents, length);
			actions = Arrays.copyOf(actions, length);
		}
		parents[state] = parent;
		actions[state] = action;
	}

	int parent(int state) {
		return parents[state];
	}

	/** The actions from the start to a state. */
	int[] to(int state) {
		int length = 0;
		for (int at = state; at != 0; at = parents[at]) {
			length++;
		}
		int[] path = new int[length];
		for (int at = state; at != 0; at = parents[at]) {
			path[--length] = actions[at];
		}
		return path;
	}
}
