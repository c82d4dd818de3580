/** The part of {@code releng/check-delivery} that runs inside a plain platform. It is not shipped. */
@NonNullByDefault
package org.retour.probe.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
