package org.retour.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Nets and markings for tests, written as text: {@code "t: 2 p + q -> r"}. Places are declared by their first use. */
public final class SmallNets {
	private SmallNets() {
	}

	public static Net net(String... transitions) {
		List<String> places = new ArrayList<>();
		List<Transition> parsed = new ArrayList<>();
		for (String transition : transitions) {
			String[] parts = transition.split(":|->");
			parsed.add(new Transition(parts[0], sum(parts[1], places), sum(parts[2], places)));
		}
		return new Net("Test", places, parsed);
	}

	public static Marking marking(Net net, String sum) {
		return sum(sum, new ArrayList<>(net.places()));
	}

	/** Four cells of a production line, each with its own cards, after Ciardo and Tilgner's model. */
	public static Net kanban() {
		List<String> transitions = new ArrayList<>(List.of("in: cards1 -> work1",
				"fork: done1 + cards2 + cards3 -> cards1 + work2 + work3",
				"join: done2 + done3 + cards4 -> cards2 + cards3 + work4", "out: done4 -> cards4"));
		for (String cell : List.of("1", "2", "3", "4")) {
			Stream.of("ok#: work# -> done#", "redo#: work# -> back#", "again#: back# -> work#")
					.forEach(transition -> transitions.add(transition.replace("#", cell)));
		}
		return net(transitions.toArray(String[]::new));
	}

	private static Marking sum(String text, List<String> places) {
		Map<Integer, BigInteger> tokens = new HashMap<>();
		for (String summand : text.strip().equals("0") ? new String[0] : text.split("\\+")) {
			String[] words = summand.strip().split(" ");
			String place = words[words.length - 1];
			if (!places.contains(place)) {
				places.add(place);
			}
			tokens.merge(places.indexOf(place), words.length == 1 ? BigInteger.ONE : new BigInteger(words[0]),
					BigInteger::add);
		}
		return Marking.of(tokens);
	}
}
