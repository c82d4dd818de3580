package org.retour.core.internal.model;

/** A place in a text. Lines and columns count from 1. */
public record Position(int line, int column) {
	/** For what concerns a file as a whole. */
	public static final Position START = new Position(1, 1);
}
