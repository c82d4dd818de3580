package org.retour.core.internal.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.retour.core.internal.net.Action;

/**
 * Backward coverability under a fixed list of actions, by saturation (Ciardo, Lüttgen and Siminiceanu, TACAS 2001):
 * each node is closed under the actions that touch nothing above its level before its parent is looked at. That keeps
 * the intermediate diagrams close to the final one. The union of closed sets is closed, and Dickson's lemma ends
 * each level's loop. Results are remembered from call to call.
 */
public final class Coverability {
	/** An action by levels, from the first that it touches. Each of those levels has a number of its own. */
	private record Event(int top, long[] pre, long[] post, int number) {
	}

	private final Diagrams diagrams;
	private final Nodes nodes;
	private final List<List<Event>> eventsByTop = new ArrayList<>();
	private final Map<Action, Event> events = new HashMap<>();
	private final Memo closed;
	private final Memo fired;
	private int numbers;

	/** @param actions those that may be fired any number of times */
	public Coverability(Diagrams diagrams, List<Action> actions) {
		this.diagrams = diagrams;
		nodes = diagrams.nodes();
		closed = new Memo(diagrams.budget());
		fired = new Memo(diagrams.budget());
		for (int level = 0; level <= diagrams.order().length; level++) {
			eventsByTop.add(new ArrayList<>());
		}
		for (Action action : actions) {
			if (!action.pre().covers(action.post())) {
				Event event = event(action, action.post().covers(action.pre()));
				eventsByTop.get(event.top()).add(event);
			}
		}
	}

	/** The markings that can reach the set. */
	public int closure(int set) {
		return close(set, 0);
	}

	/**
	 * The closure of the markings from which one firing of an action, any action, leads into a set that is its own
	 * closure. With no actions to close under, this is the plain pre-image.
	 */
	public int before(Action action, int set) {
		return fire(events.computeIfAbsent(action, key -> event(key, false)), set, 0);
	}

	/** A pump takes nothing away, so repeating it gives any number of tokens: one step stands for all rounds. */
	private Event event(Action action, boolean pump) {
		int[] order = diagrams.order();
		int top = 0;
		int end = order.length;
		while (top < end && action.pre().signum(order[top]) + action.post().signum(order[top]) == 0) {
			top++;
		}
		while (end > top && action.pre().signum(order[end - 1]) + action.post().signum(order[end - 1]) == 0) {
			end--;
		}
		long[] pre = new long[end - top];
		long[] post = new long[end - top];
		for (int i = 0; i < pre.length; i++) {
			pre[i] = diagrams.counts().code(action.pre(), order[top + i]);
			post[i] = diagrams.counts().code(action.post(), order[top + i]);
			post[i] = pump && post[i] != pre[i] ? Counts.OMEGA : post[i];
		}
		numbers += order.length + 1;
		return new Event(top, pre, post, numbers);
	}

	private int close(int node, int level) {
		if (node <= Nodes.ALL) {
			return node;
		}
		long key = Memo.key(level, node);
		int known = closed.get(key);
		if (known != Memo.ABSENT) {
			return known;
		}
		int mark = nodes.mark();
		if (nodes.level(node) > level) {
			nodes.push(mark, 0, close(node, level + 1));
		} else {
			for (int step = nodes.start(node); step < nodes.end(node); step++) {
				nodes.push(mark, nodes.threshold(step), close(nodes.child(step), level + 1));
			}
		}
		return closed.put(key, closeTop(nodes.make(level, mark), level));
	}

	/** Closes a set that is closed already for the levels below this one. */
	private int closeTop(int node, int level) {
		List<Event> here = eventsByTop.get(level);
		int set = node;
		int unchanged = 0;
		for (int i = 0; unchanged < here.size() && set > Nodes.ALL;) {
			diagrams.budget().tick();
			int larger = diagrams.union(set, step(here.get(i), set, level));
			if (larger == set) {
				unchanged++;
				i = (i + 1) % here.size();
			} else {
				unchanged = 0;
				set = larger;
			}
		}
		return set;
	}

	/** The closure, from this level down, of the pre-image of a set that is closed from this level down. */
	private int fire(Event event, int node, int level) {
		if (node == Nodes.NONE || level >= event.top() + event.pre().length) {
			return node;
		}
		long key = Memo.key(event.number() + level, node);
		int known = fired.get(key);
		return known != Memo.ABSENT ? known : fired.put(key, closeTop(step(event, node, level), level));
	}

	private int step(Event event, int node, int level) {
		long pre = level < event.top() ? 0 : event.pre()[level - event.top()];
		long post = level < event.top() ? 0 : event.post()[level - event.top()];
		int mark = nodes.mark();
		if (nodes.level(node) > level) {
			nodes.push(mark, pre, fire(event, node, level + 1));
		} else {
			for (int step = nodes.start(node); step < nodes.end(node); step++) {
				nodes.push(mark, diagrams.counts().before(nodes.threshold(step), pre, post),
						fire(event, nodes.child(step), level + 1));
			}
		}
		return nodes.make(level, mark);
	}
}
