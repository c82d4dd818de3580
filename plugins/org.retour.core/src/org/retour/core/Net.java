package org.retour.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A place/transition net. Place names are distinct, and so are transition names. */
public record Net(String name, List<String> places, List<Transition> transitions) {
	/** @throws IllegalArgumentException if a name is repeated or an arc leads to no place */
	public Net {
		places = List.copyOf(places);
		transitions = List.copyOf(transitions);
		requireDistinct(places);
		requireDistinct(transitions.stream().map(Transition::name).toList());
		for (Transition transition : transitions) {
			requirePlaces(transition.pre(), places.size());
			requirePlaces(transition.post(), places.size());
		}
	}

	/** The net with every arc turned round. Its bottom markings are the top markings of this one. */
	public Net reversed() {
		return new Net(name, places, transitions.stream().map(Transition::reversed).toList());
	}

	private static void requireDistinct(List<String> names) {
		Set<String> seen = new HashSet<>();
		for (String name : names) {
			if (!seen.add(name)) {
				throw new IllegalArgumentException("Repeated name: " + name);
			}
		}
	}

	private static void requirePlaces(Marking marking, int count) {
		for (int place : marking.support()) {
			if (place >= count) {
				throw new IllegalArgumentException("No place " + place + " among " + count);
			}
		}
	}
}
