/** Nets of any size, whose answers are known in closed form. */
@NonNullByDefault
package org.retour.benchmark.internal.families;

import org.eclipse.jdt.annotation.NonNullByDefault;
