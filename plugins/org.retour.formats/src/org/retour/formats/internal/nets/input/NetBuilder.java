package org.retour.formats.internal.nets.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

import org.retour.core.Marking;
import org.retour.core.MarkingFamily;
import org.retour.core.Net;
import org.retour.core.Parameter;
import org.retour.core.Transition;
import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Model;
import org.retour.core.internal.model.Position;

/** A net under construction. Repeated arcs and tokens add up; read arcs and capacities become ordinary arcs. */
public final class NetBuilder {
	private final NameTable places = new NameTable("place");
	private final NameTable transitions = new NameTable("transition");
	private final List<Arcs> arcs = new ArrayList<>();
	private final Map<Integer, BigInteger> tokens = new HashMap<>();
	private final Map<Parameter, Marking> parameters = new LinkedHashMap<>();
	private final Map<String, Integer> aliases = new LinkedHashMap<>();
	private final Map<Integer, Integer> complements = new HashMap<>();

	/** The weights at one transition, by place. */
	private record Arcs(Map<Integer, BigInteger> pre, Map<Integer, BigInteger> post, Map<Integer, BigInteger> read) {
	}

	public NameTable places() {
		return places;
	}

	public NameTable transitions() {
		return transitions;
	}

	public void consume(int transition, int place, BigInteger weight) {
		arcsOf(transition).pre().merge(place, weight, BigInteger::add);
	}

	public void produce(int transition, int place, BigInteger weight) {
		arcsOf(transition).post().merge(place, weight, BigInteger::add);
	}

	/** The transition needs so many tokens in the place. Those that it consumes there count towards them. */
	public void read(int transition, int place, BigInteger weight) {
		arcsOf(transition).read().merge(place, weight, BigInteger::max);
	}

	public void mark(int place, BigInteger count) {
		tokens.merge(place, count, BigInteger::add);
	}

	/** The place starts with any number of tokens from {@code least} up. Returns the name of that number. */
	public String markAtLeast(int place, BigInteger least) {
		String name = "n_" + places.name(place);
		while (places.contains(name) || transitions.contains(name)) {
			// Unlike a suffix, this prefix cannot lead to the name of another place's parameter.
			name = "n" + name;
		}
		parameters.put(new Parameter(name, least), Marking.of(Map.of(place, BigInteger.ONE)));
		return name;
	}

	public void alias(String name, int place) {
		aliases.put(name, place);
	}

	/** Adds a place for the room that is left in this one, which must have its tokens. Returns the new name. */
	public String limit(int place, BigInteger capacity, Position position) throws BadInputException {
		BigInteger room = capacity.subtract(tokens.getOrDefault(place, BigInteger.ZERO));
		if (room.signum() < 0) {
			throw new BadInputException(position,
					"the place " + Findings.quote(places.name(place)) + " starts with more tokens than its capacity");
		}
		String name = places.fresh(places.name(place) + "_free");
		int complement = places.mention(name);
		aliases.remove(name);
		complements.put(place, complement);
		mark(complement, room);
		return name;
	}

	public Model build(String name) throws BadInputException {
		return build(name, UnaryOperator.identity());
	}

	/** @param spelling gives the name that is meant by one that the file has */
	public Model build(String name, UnaryOperator<String> spelling) throws BadInputException {
		NameTable placesMeant = new NameTable("place");
		NameTable transitionsMeant = new NameTable("transition");
		List<String> placeNames = new ArrayList<>();
		for (int p = 0; p < places.size(); p++) {
			placeNames.add(spelling.apply(places.name(p)));
			placesMeant.declare(new Token(placeNames.get(p), Position.START));
		}
		List<Transition> built = new ArrayList<>();
		for (int t = 0; t < transitions.size(); t++) {
			built.add(transition(spelling.apply(transitions.name(t)), arcsOf(t)));
			transitionsMeant.declare(new Token(built.get(t).name(), Position.START));
		}
		aliases.keySet().removeIf(placesMeant::contains);
		return new Model(new Net(spelling.apply(name), placeNames, built), List.copyOf(parameters.keySet()),
				new MarkingFamily(Marking.of(tokens), parameters), Map.of(), List.of(), aliases);
	}

	private Transition transition(String name, Arcs given) {
		Map<Integer, BigInteger> pre = new HashMap<>(given.pre());
		Map<Integer, BigInteger> post = new HashMap<>(given.post());
		given.read().forEach((place, needed) -> {
			BigInteger borrowed = needed.subtract(pre.getOrDefault(place, BigInteger.ZERO)).max(BigInteger.ZERO);
			pre.merge(place, borrowed, BigInteger::add);
			post.merge(place, borrowed, BigInteger::add);
		});
		pre.putAll(room(given.post(), given.pre()));
		post.putAll(room(given.pre(), given.post()));
		return new Transition(name, Marking.of(pre), Marking.of(post));
	}

	/** For each place with a capacity, by how much one side exceeds the other, as tokens of its complement. */
	private Map<Integer, BigInteger> room(Map<Integer, BigInteger> side, Map<Integer, BigInteger> other) {
		Map<Integer, BigInteger> room = new HashMap<>();
		side.forEach((place, weight) -> {
			int complement = complements.getOrDefault(place, -1);
			if (complement >= 0) {
				room.put(complement, weight.subtract(other.getOrDefault(place, BigInteger.ZERO)).max(BigInteger.ZERO));
			}
		});
		return room;
	}

	private Arcs arcsOf(int transition) {
		while (arcs.size() <= transition) {
			arcs.add(new Arcs(new HashMap<>(2), new HashMap<>(2), new HashMap<>(2)));
		}
		return arcs.get(transition);
	}
}
