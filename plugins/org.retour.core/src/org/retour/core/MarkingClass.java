package org.retour.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * All markings that are mutually reachable with one marking.
 * <p>
 * Clients do not implement this interface: it may gain methods.
 */
public interface MarkingClass {
	/** The number of markings, or nothing if there are infinitely many. */
	Optional<BigInteger> size();

	/** The places whose count is bounded within the class, as ascending indices into {@link Net#places()}. */
	List<Integer> boundedPlaces();

	Answer contains(Marking marking, Progress progress);
}
