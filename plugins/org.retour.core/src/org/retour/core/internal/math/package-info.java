/** Exact integer vectors. */
@NonNullByDefault
package org.retour.core.internal.math;

import org.eclipse.jdt.annotation.NonNullByDefault;
