/**
 * What follows from a compiled relation for all markings at once: the bottom and top sets, when a transition can be
 * undone, questions with parameters, and the tuples of the paper. See {@code docs/bottom-and-top.md}.
 */
@NonNullByDefault
package org.retour.core.internal.symbolic;

import org.eclipse.jdt.annotation.NonNullByDefault;
