package org.retour.core;

import java.time.Duration;

/** The caller's hold on a long computation. It may be called often and from several threads, so it must be quick. */
@FunctionalInterface
public interface Progress {
	/** Never cancels. */
	Progress UNLIMITED = () -> false;

	/** Once this is true the computation winds up, with a partial result or an unknown answer. */
	boolean isCancelled();

	/** Says, for a person, what is being done now. */
	default void report(String activity) {
		// Most callers only set a limit.
	}

	/** This progress, also cancelled once the time has passed, counting from now. */
	default Progress within(Duration limit) {
		Progress outer = this;
		long start = System.nanoTime();
		long nanos = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0 ? limit.toNanos() : Long.MAX_VALUE;
		return new Progress() {
			@Override
			public boolean isCancelled() {
				return System.nanoTime() - start >= nanos || outer.isCancelled();
			}

			@Override
			public void report(String activity) {
				outer.report(activity);
			}
		};
	}
}
