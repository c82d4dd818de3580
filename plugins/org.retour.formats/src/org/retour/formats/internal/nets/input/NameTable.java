package org.retour.formats.internal.nets.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.retour.core.internal.model.BadInputException;

/** The names of the places or of the transitions, numbered in the order in which they came. */
public final class NameTable {
	private final String kind;
	private final List<String> names = new ArrayList<>();
	private final Map<String, Integer> indices = new HashMap<>();

	/** @param kind what the names are of, for messages */
	public NameTable(String kind) {
		this.kind = kind;
	}

	public int declare(Token name) throws BadInputException {
		if (contains(name.text())) {
			throw new BadInputException(name.position(), "the " + kind + " " + name.quoted() + " is declared twice");
		}
		return mention(name.text());
	}

	/** The index of the name, which is declared if it is new. */
	public int mention(String name) {
		if (indices.putIfAbsent(name, names.size()) == null) {
			names.add(name);
		}
		return indices.getOrDefault(name, -1);
	}

	public int find(Token name) throws BadInputException {
		if (!contains(name.text())) {
			throw new BadInputException(name.position(), "unknown " + kind + " " + name.quoted());
		}
		return mention(name.text());
	}

	public boolean contains(String name) {
		return indices.containsKey(name);
	}

	/** The wish, with a number appended if it is taken. */
	public String fresh(String wish) {
		String name = wish;
		for (int suffix = 2; contains(name); suffix++) {
			name = wish + "_" + suffix;
		}
		return name;
	}

	public String name(int index) {
		return names.get(index);
	}

	public int size() {
		return names.size();
	}
}
