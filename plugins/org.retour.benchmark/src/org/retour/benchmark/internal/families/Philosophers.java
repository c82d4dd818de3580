package org.retour.benchmark.internal.families;

import java.math.BigInteger;

/** Philosophers who take the left fork first, and so can deadlock. */
record Philosophers() implements Family {
	private static final String SEAT = """
			place think%1$d = 1, left%1$d, eat%1$d, fork%1$d = 1
			transition take%1$d: think%1$d + fork%1$d -> left%1$d
			transition dine%1$d: left%1$d + fork%2$d -> eat%1$d
			transition rest%1$d: eat%1$d -> think%1$d + fork%1$d + fork%2$d
			""";

	@Override
	public String name() {
		return "philosophers";
	}

	@Override
	public int usual() {
		return 5;
	}

	@Override
	public String declarations(int seats) {
		return Stations.ring(SEAT, seats);
	}

	/**
	 * A table is a ring tiled with single seats (thinking, or holding one fork) and double ones (an eater, and a
	 * neighbour who must think). The Pell-Lucas numbers count these. All but the deadlock lead back.
	 */
	@Override
	public BigInteger classSize(int seats) {
		BigInteger previous = BigInteger.TWO;
		BigInteger tables = BigInteger.TWO;
		for (int seat = 1; seat < seats; seat++) {
			BigInteger next = tables.shiftLeft(1).add(previous);
			previous = tables;
			tables = next;
		}
		return tables.subtract(BigInteger.ONE);
	}

	@Override
	public boolean isReversible() {
		return false;
	}
}
