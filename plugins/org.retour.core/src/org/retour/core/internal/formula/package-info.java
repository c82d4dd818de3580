/** Presburger formulas as shared graphs. */
@NonNullByDefault
package org.retour.core.internal.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
