package org.retour.core.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.retour.core.internal.diagrams.PlaceOrder;
import org.retour.core.internal.diagrams.Separation;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.CompilerTuning;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Witness;

/**
 * Chooses the order of the places in which a component's witnesses are computed. Orders that look equally good can
 * differ tenfold in cost, even an order and its mirror image, and what is cheap for one witness mostly is for the next.
 * So an order is kept until a witness costs far more than the one that it won with, and then a few compete again.
 */
final class OrderTrial {
	/** Computes a witness in a given order. */
	@FunctionalInterface
	interface Recipe {
		Witness in(int[] order, Budget budget);
	}

	/** An order that has beaten others, and what a witness may cost in it before they compete again. */
	record Winner(int[] order, long patience) {
		/** For a net on some of the places, which are ascending. */
		Winner on(int[] places) {
			return new Winner(Arrays.stream(order).map(place -> Arrays.binarySearch(places, place))
					.filter(place -> place >= 0).toArray(), patience);
		}
	}

	private record Result(int[] order, Witness witness, long ticks) {
	}

	private final ActionNet net;
	private final Budget budget;
	/** The one in use comes first. */
	private final List<int[]> orders = new ArrayList<>();
	private long patience;
	private long cost;
	private boolean hasWon;

	/** @param inherited an order that has won in a net of which this is a part */
	OrderTrial(ActionNet net, Optional<Winner> inherited, Budget budget) {
		this.net = net;
		this.budget = budget;
		orders.add(inherited.map(Winner::order).orElseGet(() -> PlaceOrder.of(net, budget)));
		hasWon = inherited.isPresent();
		patience = inherited.map(Winner::patience).orElse(CompilerTuning.CHEAP_WITNESS);
	}

	/** The order in use, which is that of the last witness. */
	int[] order() {
		return orders.get(0);
	}

	/** The order in use, if it has beaten others here or in a larger net. */
	Optional<Winner> winner() {
		return Optional.of(new Winner(order(), patience)).filter(winner -> hasWon);
	}

	/** The ticks of the costliest witness so far. */
	long cost() {
		return cost;
	}

	Witness witness(Recipe recipe) {
		return witness(recipe, () -> recipe);
	}

	/** @param careful makes a recipe that may be cheaper to follow, and is asked for once a witness has been costly */
	Witness witness(Recipe plain, Supplier<Recipe> careful) {
		long limit = patience;
		patience = Math.max(patience, CompilerTuning.LATER_WITNESS);
		Recipe first = hasWon ? careful.get() : plain;
		Optional<Result> result = best(List.of(order()), limit, first);
		if (result.isPresent()) {
			return result.get().witness();
		}
		if (orders.size() == 1) {
			int[] start = order();
			int[] mirrored = IntStream.range(0, start.length).map(level -> start[start.length - 1 - level]).toArray();
			orders.addAll(0, List.of(Separation.anneal(net, start, false, budget),
					Separation.anneal(net, mirrored, true, budget)));
			orders.add(mirrored);
		}
		Recipe recipe = hasWon ? first : careful.get();
		Result winner = best(orders, CompilerTuning.COMPETITION * limit, recipe)
				.or(() -> best(List.of(order()), Long.MAX_VALUE, recipe)).orElseThrow();
		hasWon = true;
		orders.remove(winner.order());
		orders.add(0, winner.order());
		patience = Math.max(patience, 2 * winner.ticks());
		return winner.witness();
	}

	/** The witness in the order in use, unless it takes more than so many ticks. */
	Optional<Witness> witness(Recipe recipe, long ticks) {
		return best(List.of(order()), ticks, recipe).map(Result::witness);
	}

	/** Each order gets no longer than the best so far. */
	private Optional<Result> best(List<int[]> candidates, long limit, Recipe recipe) {
		Optional<Result> best = Optional.empty();
		for (int[] order : candidates) {
			Optional<Result> trial = budget.attempt(best.map(Result::ticks).orElse(limit),
					share -> Optional.of(new Result(order, recipe.in(order, share), share.spent())));
			best = trial.isPresent() ? trial : best;
		}
		cost = Math.max(cost, best.map(Result::ticks).orElse(0L));
		return best;
	}
}
