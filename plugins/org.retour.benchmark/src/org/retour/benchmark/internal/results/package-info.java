/** What was measured: the columns, a row for each net, the checks on it, and the reports. */
@NonNullByDefault
package org.retour.benchmark.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
