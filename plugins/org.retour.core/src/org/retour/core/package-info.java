/** Petri nets and the questions that Retour answers about them. All values are immutable. */
@NonNullByDefault
package org.retour.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
