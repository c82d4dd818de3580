package org.retour.core.internal.runs;

import org.retour.core.internal.net.Word;

/** A run from one marking to another, and a run back. */
public record RoundTrip(Word forward, Word backward) {
}
