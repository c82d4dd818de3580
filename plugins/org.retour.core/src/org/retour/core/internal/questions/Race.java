package org.retour.core.internal.questions;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

import org.retour.core.Progress;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

/**
 * Runs several ways to one result side by side, and stops the others when one has it. Each has a thread with a deep
 * stack, so the caller's thread needs none, and the caller gets control back soon after it cancels, come what may.
 * <p>
 * The heap is shared, so one that runs out of memory may only have been crowded out. If no rival succeeds, it gets a
 * second try alone.
 */
final class Race<T> {
	/** Returns nothing, or throws {@link Stopped}, if it has no result. */
	@FunctionalInterface
	interface Contestant<T> {
		Optional<T> run(Budget budget);

		/** This contestant, starting late. */
		default Contestant<T> after(Duration delay) {
			return budget -> {
				for (Progress wait = Progress.UNLIMITED.within(delay); !wait.isCancelled(); budget.check()) {
					LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
				}
				return run(budget);
			};
		}
	}

	private record Finish<T>(Contestant<T> contestant, Optional<T> result, Optional<Throwable> failure, long time) {
	}

	/** Decision diagrams recurse once for each place. Only the pages that are touched cost memory. */
	private static final long STACK_BYTES = 1L << 29;
	private static final long POLL_MILLIS = 20;
	/** How long a cancelled contestant may take to make something of what it has. */
	private static final int POLLS_OF_GRACE = 15;
	/** A contestant that outlives its rivals by this much has had the heap to itself. */
	private static final long ALONE_NANOS = TimeUnit.SECONDS.toNanos(1);

	private final Progress caller;
	private final BlockingQueue<Finish<T>> finishes = new LinkedBlockingQueue<>();
	private volatile boolean over;
	private int grace = POLLS_OF_GRACE;

	private Race(Progress caller) {
		this.caller = caller;
	}

	/**
	 * The first result, or nothing if every contestant returns nothing.
	 *
	 * @throws Stopped if there is no result and some contestant was stopped
	 */
	static <T> Optional<T> between(List<Contestant<T>> contestants, Progress progress) {
		Race<T> race = new Race<>(progress);
		try {
			contestants.forEach(race::start);
			return race.judge(contestants.size());
		} finally {
			race.over = true;
		}
	}

	/** @throws Stopped if the work was, or ran out of memory */
	static <T> T alone(Function<Budget, T> work, Progress progress) {
		Contestant<T> only = budget -> Optional.of(work.apply(budget));
		return between(List.of(only), progress).orElseThrow();
	}

	private void start(Contestant<T> contestant) {
		Budget budget = new Budget(Limits.until(caller, () -> over));
		Thread thread = new Thread(null, () -> {
			try {
				finishes.add(new Finish<>(contestant, contestant.run(budget), Optional.empty(), System.nanoTime()));
			} catch (RuntimeException | Error failure) {
				finishes.add(new Finish<>(contestant, Optional.empty(), Optional.of(failure), System.nanoTime()));
			}
		}, "Retour question", STACK_BYTES);
		thread.setDaemon(true);
		thread.start();
	}

	private Optional<T> judge(int contestants) {
		List<Contestant<T>> crowdedOut = new ArrayList<>();
		Optional<Stopped.Cause> stopped = Optional.empty();
		long previous = System.nanoTime();
		for (int running = contestants; running > 0; running--) {
			Finish<T> finish = next();
			if (finish.result().isPresent()) {
				return finish.result();
			}
			Optional<Stopped.Cause> cause = finish.failure().map(Race::shortage);
			if (cause.equals(Optional.of(Stopped.Cause.MEMORY)) && contestants > 1
					&& (running > 1 || finish.time() - previous < ALONE_NANOS)) {
				crowdedOut.add(finish.contestant());
			}
			stopped = cause.isPresent() ? cause : stopped;
			previous = finish.time();
		}
		for (Contestant<T> contestant : crowdedOut) {
			if (!caller.isCancelled()) {
				start(contestant);
				Finish<T> finish = next();
				if (finish.failure().map(Race::shortage).isEmpty() && finish.result().isPresent()) {
					return finish.result();
				}
			}
		}
		if (stopped.isPresent()) {
			throw new Stopped(caller.isCancelled() ? Stopped.Cause.CANCELLED : stopped.get());
		}
		return Optional.empty();
	}

	private Finish<T> next() {
		try {
			while (grace > 0) {
				Finish<T> finish = finishes.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
				if (finish != null) {
					return finish;
				}
				grace -= caller.isCancelled() ? 1 : 0;
			}
		} catch (InterruptedException interrupt) {
			Thread.currentThread().interrupt();
		}
		throw new Stopped(Stopped.Cause.CANCELLED);
	}

	/** What ran out. Any other failure is a defect, which a rival's success must not hide. */
	private static Stopped.Cause shortage(Throwable failure) {
		if (failure instanceof Stopped stopped) {
			return stopped.reason();
		}
		if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
			return Stopped.Cause.MEMORY;
		}
		throw new IllegalStateException("A question failed: " + failure, failure);
	}
}
