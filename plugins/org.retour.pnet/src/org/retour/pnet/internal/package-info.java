/**
 * The {@code .pnet} language. Text is cut into {@link org.retour.pnet.internal.Lexeme}s, parsed into the EMF model that
 * the grammar defines, linked, validated, and lowered to the core's model. A
 * {@link org.retour.pnet.internal.PnetDocument} holds the outcome of all these steps.
 */
@NonNullByDefault
package org.retour.pnet.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
