package org.retour.core.internal.questions;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

import org.retour.core.Progress;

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
}
