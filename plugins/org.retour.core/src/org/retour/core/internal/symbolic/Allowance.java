package org.retour.core.internal.symbolic;

import java.util.Optional;
import java.util.function.Function;

import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

/**
 * A share of a budget, for a shortcut that may cost more than it saves. It counts steps and not time, so that the same
 * input takes the same course on every machine.
 */
final class Allowance {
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
	static <T> Optional<T> attempt(Budget whole, long kiloticks, Function<Budget, Optional<T>> work) {
		Allowance allowance = new Allowance(whole, kiloticks);
		try {
			return work.apply(new Budget(allowance::isSpent));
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
