package org.retour.benchmark.internal.families;

import java.math.BigInteger;

/** Stations that pass one token round. A station that wants to send keeps the token until it has sent. */
record TokenRing() implements Family {
	private static final String STATION = """
			place idle%1$d = 1, waiting%1$d, sending%1$d
			transition want%1$d: idle%1$d -> waiting%1$d
			transition send%1$d: waiting%1$d + token%1$d -> sending%1$d
			transition done%1$d: sending%1$d -> idle%1$d + token%2$d
			transition pass%1$d: idle%1$d + token%1$d -> idle%1$d + token%2$d
			""";

	@Override
	public String name() {
		return "token-ring";
	}

	@Override
	public int usual() {
		return 5;
	}

	@Override
	public String declarations(int stations) {
		return "place token1 = 1\n" + Stations.line("place token%2$d\n", stations - 1)
				+ Stations.ring(STATION, stations);
	}

	/** The station that has the token is in one of three states, and each other in one of two. */
	@Override
	public BigInteger classSize(int stations) {
		return BigInteger.valueOf(3L * stations).shiftLeft(stations - 1);
	}

	@Override
	public boolean isReversible() {
		return true;
	}
}
