package org.retour.core.internal.limits;

import java.util.Optional;
import java.util.function.Function;

/**
 * A share of a budget, for a shortcut that may cost more than it saves. It counts steps and not time, so that the same
 * input takes the same course on every machine.
 */
public final class Allowance {
	/** A result, and how many thousand ticks it took. */
	public record Priced<T>(T result, long kiloticks) {
	}

	private final Budget whole;
	private long checks;

	private Allowance(Budget whole, long checks) {
		this.whole = whole;
		this.checks = checks;
	}

	/**
	 * The result of the work, unless it takes more than so many thousand ticks.
	 *
	 * @throws Stopped if the whole budget is spent
	 */
	public static <T> Optional<T> attempt(Budget whole, long kiloticks, Function<Budget, Optional<T>> work) {
		return price(whole, kiloticks, work).flatMap(Priced::result);
	}

	/** Like {@link #attempt}, and says what the result has cost. */
	public static <T> Optional<Priced<T>> price(Budget whole, long kiloticks, Function<Budget, T> work) {
		Allowance allowance = new Allowance(whole, kiloticks);
		try {
			T result = work.apply(new Budget(allowance::isSpent));
			return Optional.of(new Priced<>(result, kiloticks - allowance.checks));
		} catch (Stopped e) {
			if (allowance.checks >= 0) {
				throw e;
			}
			return Optional.empty();
		}
	}

	private boolean isSpent() {
		return whole.progress().isCancelled() || --checks < 0;
	}
}
