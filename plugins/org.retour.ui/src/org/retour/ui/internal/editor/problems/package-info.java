/** Shows what is wrong with an open file, be it an error or a failed {@code check} line, and offers to mend it. */
@NonNullByDefault({ DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD })
package org.retour.ui.internal.editor.problems;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
