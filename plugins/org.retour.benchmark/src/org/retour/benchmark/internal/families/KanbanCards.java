package org.retour.benchmark.internal.families;

import java.math.BigInteger;
import java.util.List;

/** The same line of four cells with more and more cards, which should cost nothing. */
record KanbanCards() implements Family {
	private static final int CELLS = 4;

	@Override
	public String name() {
		return "kanban-cards";
	}

	@Override
	public int usual() {
		return 5;
	}

	@Override
	public List<Integer> sizes() {
		return List.of(1, usual(), 10 * usual(), 1_000_000_000);
	}

	@Override
	public String declarations(int cards) {
		return KanbanCells.line(CELLS, cards);
	}

	@Override
	public BigInteger classSize(int cards) {
		return KanbanCells.markings(CELLS, cards);
	}

	@Override
	public boolean isReversible() {
		return true;
	}
}
