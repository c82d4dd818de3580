/** PNML, as the standard defines it and as editors save it. */
@NonNullByDefault
package org.retour.formats.internal.nets.pnml;

import org.eclipse.jdt.annotation.NonNullByDefault;
