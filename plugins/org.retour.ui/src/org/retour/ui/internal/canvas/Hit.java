package org.retour.ui.internal.canvas;

/** The element of a drawing that lies under the mouse. */
public sealed interface Hit {
	/** A node, by its index in the graph. */
	record Node(int index) implements Hit {
	}

	/** An arrow, and which of its captions was hit. On the line itself, that is the first. */
	record Arrow(int index, int caption) implements Hit {
	}
}
