/** Compilations and answers as documents, for people and for scripts. */
@NonNullByDefault
package org.retour.formats.internal.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
