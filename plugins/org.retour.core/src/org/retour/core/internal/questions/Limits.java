package org.retour.core.internal.questions;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

import org.retour.core.Progress;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

/** Narrower limits within those of a caller. */
final class Limits {
	private Limits() {
	}

	/** Also cancelled once the condition holds, and silent from then on. */
	static Progress until(Progress outer, BooleanSupplier condition) {
		return new Progress() {
			@Override
			public boolean isCancelled() {
				return condition.getAsBoolean() || outer.isCancelled();
			}

			@Override
			public void report(String activity) {
				if (!condition.getAsBoolean()) {
					outer.report(activity);
				}
			}
		};
	}

	/** Also cancelled once it has been asked so often. */
	static Progress checks(Progress outer, long checks) {
		AtomicLong left = new AtomicLong(checks);
		return until(outer, () -> left.decrementAndGet() < 0);
	}

	/**
	 * The result of work that may check its budget only so often. The clock plays no part, so the outcome is always the
	 * same.
	 *
	 * @throws Stopped if the outer budget is spent
	 */
	static <T> Optional<T> attempt(long checks, Budget outer, Function<Budget, Optional<T>> work) {
		try {
			return work.apply(new Budget(checks(outer.progress(), checks)));
		} catch (Stopped stopped) {
			outer.check();
			return Optional.empty();
		}
	}
}
