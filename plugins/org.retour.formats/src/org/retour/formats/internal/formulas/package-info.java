/** Writers of Presburger formulas, which keep the sharing of subformulas. */
@NonNullByDefault
package org.retour.formats.internal.formulas;

import org.eclipse.jdt.annotation.NonNullByDefault;
