/** The command line: one class a command, and the watchdog under which each runs. */
@NonNullByDefault
package org.retour.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
