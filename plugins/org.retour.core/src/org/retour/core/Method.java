package org.retour.core;

/** How a question was answered. */
public enum Method {
	/** It was not: the answer is unknown. */
	NONE,
	/** By an invariant of the net, or by a short search. */
	INSPECTION,
	/** By computing the class of the marking. */
	CLASS,
	/** From the compiled relation. */
	COMPILATION
}
