/** What only the packaged command line needs. */
@NonNullByDefault
package org.retour.commandline.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
