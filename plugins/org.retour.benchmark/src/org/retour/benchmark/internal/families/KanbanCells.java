package org.retour.benchmark.internal.families;

import java.math.BigInteger;

/** A production line that grows longer. A part enters a cell only with one of that cell's cards. */
record KanbanCells() implements Family {
	private static final int CARDS = 5;
	private static final String CELL = """
			place free%1$d = CARDS, busy%1$d, faulty%1$d, done%1$d
			transition reject%1$d: busy%1$d -> faulty%1$d
			transition rework%1$d: faulty%1$d -> busy%1$d
			transition finish%1$d: busy%1$d -> done%1$d
			""";
	private static final String HANDOVER = "transition pass%1$d: done%1$d + free%2$d -> free%1$d + busy%2$d\n";

	static String line(int cells, int cards) {
		return Stations.line(CELL.replace("CARDS", Integer.toString(cards)), cells)
				+ "transition enter: free1 -> busy1\n" + Stations.line(HANDOVER, cells - 1) + "transition leave: done"
				+ cells + " -> free" + cells + "\n";
	}

	/** Each cell spreads its cards over its four places in any way. */
	static BigInteger markings(int cells, int cards) {
		BigInteger ways = BigInteger.ONE;
		for (int i = 1; i <= 3; i++) {
			ways = ways.multiply(BigInteger.valueOf((long) cards + i)).divide(BigInteger.valueOf(i));
		}
		return ways.pow(cells);
	}

	@Override
	public String name() {
		return "kanban-cells";
	}

	@Override
	public int usual() {
		return 4;
	}

	@Override
	public String declarations(int cells) {
		return line(cells, CARDS);
	}

	@Override
	public BigInteger classSize(int cells) {
		return markings(cells, CARDS);
	}

	@Override
	public boolean isReversible() {
		return true;
	}
}
