package org.retour.core;

/** Takes the tokens {@code pre} and then gives the tokens {@code post}. */
public record Transition(String name, Marking pre, Marking post) {
	/** The transition that undoes this one, under the same name. */
	public Transition reversed() {
		return new Transition(name, post, pre);
	}
}
