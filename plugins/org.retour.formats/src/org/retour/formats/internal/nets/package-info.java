/** Net files in every format: which format a file has, and the way in and out. */
@NonNullByDefault
package org.retour.formats.internal.nets;

import org.eclipse.jdt.annotation.NonNullByDefault;
