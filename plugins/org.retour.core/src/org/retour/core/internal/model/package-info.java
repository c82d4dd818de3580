/** What a file says: a net, with its markings and the claims made about them. */
@NonNullByDefault
package org.retour.core.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
