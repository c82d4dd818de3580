package org.retour.ui.internal.canvas;

import java.math.BigInteger;

/** A laid-out graph, with what may change from one paint to the next and what it does when it is clicked. */
public interface Figure {
	Scene scene();

	Tone tone(Hit element);

	/** The tokens to be drawn in a node. Only a place has any. */
	default BigInteger tokens(int node) {
		return BigInteger.ZERO;
	}

	/** Whether an arrow also stands for its reverse, and so has a tip at each end. */
	default boolean isTwoWay(int arrow) {
		return false;
	}

	String tooltip(Hit element);

	void click(Hit element);
}
