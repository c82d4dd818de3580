/** How a computation learns that it must stop, and stops. */
@NonNullByDefault
package org.retour.core.internal.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
