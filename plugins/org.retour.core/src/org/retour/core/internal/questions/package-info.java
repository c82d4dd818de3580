/** Answers with evidence: inspection first, then a race between the class algorithm and compilation. */
@NonNullByDefault
package org.retour.core.internal.questions;

import org.eclipse.jdt.annotation.NonNullByDefault;
