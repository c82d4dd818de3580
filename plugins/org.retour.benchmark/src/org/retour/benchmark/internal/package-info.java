/** The benchmark: it starts a process for each measurement of each net, and tabulates what they report. */
@NonNullByDefault
package org.retour.benchmark.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
