/** What all readers share: decoding, scanning, limits, messages, and the net under construction. */
@NonNullByDefault
package org.retour.formats.internal.nets.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
