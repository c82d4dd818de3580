package org.retour.core.internal.diagrams;

/** How much work the heuristics for finite sets get. No answer depends on these numbers. */
final class DiagramTuning {
	// Choosing the levels.
	/** Pairs of places take quadratic room, so they are sought in nets of up to so many places. */
	static final int MOST_PAIRED_PLACES = 20_000;
	static final long PAIR_TICKS = 10_000_000;
	/** Each marking of a unit is tried with each of its arcs, so a larger one costs more than its levels would. */
	static final int LARGEST_UNIT = 512;
	/** The ticks of a search for short invariants get slower as the net grows. */
	static final int MOST_INVARIANT_PLACES = 600;
	static final long INVARIANT_TICKS = 1_000_000;
	static final long ORDER_TICKS = 300_000;
	static final int ORDER_STARTS = 24;

	// The race of the arrangements. Turns double from round to round.
	static final long FIRST_TURN = 50_000;
	/** After turns of so many ticks, half of the trials drop out, until two are left. */
	static final long TELLING_TURN = 200_000;
	/** After a turn of so many ticks, one is left. */
	static final long DECIDING_TURN = 12_000_000;
	/** So it is after this many turns in which each count has doubled, give or take that much. */
	static final int STEADY_TURNS = 3;
	static final double STEADY = 0.4;

	// Runs.
	/** What each of the quicker ways to chain a run may cost. */
	static final long CHAIN_TICKS = 500_000;
	static final int SEARCH_STEPS_PER_PLACE = 8;

	private DiagramTuning() {
	}
}
