/** The plain-text formats of other tools. */
@NonNullByDefault
package org.retour.formats.internal.nets.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
