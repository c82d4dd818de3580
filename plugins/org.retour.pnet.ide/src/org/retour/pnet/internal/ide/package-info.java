/** What an editor can do with a {@code .pnet} text, as functions from text to text. No widget is known here. */
@NonNullByDefault
package org.retour.pnet.internal.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
