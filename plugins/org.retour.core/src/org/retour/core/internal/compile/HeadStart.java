package org.retour.core.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

import org.retour.core.Progress;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.relation.Confines;
import org.retour.core.internal.relation.Simplification;
import org.retour.core.internal.relation.Witness;

/**
 * Simplifies a sub-net and describes its largest component on a second thread, before its turn has come. Neither
 * depends on what is compiled in the meantime, so the formula is the one that a single thread would get.
 */
final class HeadStart {
	/** @param next has begun the first handover, if the component has left all its work to them */
	record Rest(List<Handover> handovers, Optional<HeadStart> next) {
	}

	private record Plan(List<Simplification> steps, List<Piece> pieces, Optional<Sideline<Rest>> last) {
	}

	private final Queue<Witness> found = new ConcurrentLinkedQueue<>();
	private final Sideline<Plan> plan;
	private Optional<Sideline<Rest>> last = Optional.empty();

	/** @param outer abandons it too */
	HeadStart(Handover handover, Confines scope, Progress outer) {
		plan = new Sideline<>(outer, own -> {
			List<Simplification> steps = new ArrayList<>();
			List<Piece> pieces = Piece.of(handover.net(), scope, handover.inheritance(), steps, own);
			return new Plan(steps, pieces,
					pieces.stream().reduce((smaller, larger) -> larger)
							.map(piece -> new Sideline<>(own.progress(), budget -> describe(piece, budget))));
		});
	}

	private Rest describe(Piece piece, Budget budget) {
		List<Handover> handovers = piece.describe(found::add, budget);
		return new Rest(handovers, handovers.stream().findFirst().filter(first -> found.isEmpty())
				.map(first -> new HeadStart(first, piece.scope(), budget.progress())));
	}

	/** Stands for {@link Piece#of}. */
	List<Piece> pieces(List<Simplification> steps, Budget budget) {
		Plan made = plan.collect(budget);
		steps.addAll(made.steps);
		last = made.last;
		return made.pieces;
	}

	/** Stands for {@link Piece#describe} of the last piece. If it is stopped, it gives out the witnesses so far. */
	Rest rest(Consumer<Witness> witnesses, Budget budget) {
		try {
			return last.orElseThrow().collect(budget);
		} finally {
			found.forEach(witnesses);
		}
	}

	void abandon() {
		plan.abandon();
	}
}
