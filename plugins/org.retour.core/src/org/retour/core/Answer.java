package org.retour.core;

/** Yes and no are proved. Unknown means that time or memory ran out, or that the caller cancelled. */
public enum Answer {
	YES, NO, UNKNOWN
}
