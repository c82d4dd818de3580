package org.retour.core.internal.relation;

import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Word;

/**
 * A vector b of a Markov basis, with the firing sequences that justify a witness's threshold θ.
 *
 * @param forward leads from θ + b⁻ to θ + b⁺
 * @param backward leads from θ + b⁺ to θ + b⁻
 */
public record Move(Vector vector, Word forward, Word backward) {
}
