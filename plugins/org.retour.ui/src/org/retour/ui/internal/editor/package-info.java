/**
 * Makes the Generic Editor an editor of {@code .pnet} files. This package holds what its features share; what they
 * compute is in {@code org.retour.pnet.internal.ide}.
 */
@NonNullByDefault({ DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD })
package org.retour.ui.internal.editor;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
