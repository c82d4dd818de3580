package org.retour.ui.internal.canvas;

/** How an element of a drawing stands out. */
public enum Tone {
	PLAIN,
	/** The selected state, or what the next step of a run is about. */
	SELECTED,
	/** On the highlighted cycle, or enabled. */
	ACTIVE
}
