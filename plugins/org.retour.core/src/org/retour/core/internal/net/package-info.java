/** Nets without names, as the paper has them, and words of their actions. */
@NonNullByDefault
package org.retour.core.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
