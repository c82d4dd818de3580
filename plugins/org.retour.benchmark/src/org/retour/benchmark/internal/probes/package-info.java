/** The measurements that are made inside a JVM, each in a process of its own. */
@NonNullByDefault
package org.retour.benchmark.internal.probes;

import org.eclipse.jdt.annotation.NonNullByDefault;
