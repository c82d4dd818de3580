package org.retour.cli.internal;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.internal.limits.Stopped;
import org.retour.formats.internal.reports.Shortfall;

/**
 * Runs a command in a thread of its own and waits no longer than the time limit allows. The engine stops by itself when
 * it is cancelled or the heap is nearly full; this is for what does not: a solver, a layout, a slow disk, one huge
 * allocation.
 */
final class Watchdog {

	/** A command's status, and all that it prints. */
	record Outcome(Status status, ByteArrayOutputStream output) {
	}

	@FunctionalInterface
	private interface Work {
		Status writeTo(Writer out) throws Refusal, IOException;
	}

	/** Leaves most of a second, of the two that are promised, to print the last word and to exit. */
	private static final Duration PATIENCE = Session.WRITING.plusMillis(200);

	/** Decision diagrams are walked recursively, one level a place. Only the pages that are touched cost memory. */
	private static final long STACK_BYTES = 1L << 29;

	private final Task task;
	private final PrintWriter err;

	Watchdog(Task task, PrintWriter err) {
		this.task = task;
		this.err = err;
	}

	/**
	 * @param limit the time that is left from now
	 * @throws ExecutionException around whatever else the command throws, which is a defect
	 */
	Outcome run(Optional<Duration> limit) throws Refusal, IOException, ExecutionException {
		Session session = new Session(err, limit);
		FutureTask<Outcome> work = new FutureTask<>(() -> capture(out -> task.run(session, out)));
		Thread worker = new Thread(null, work, "retour", STACK_BYTES);
		worker.setDaemon(true);
		worker.start();
		Stopped.Cause cause = Stopped.Cause.CANCELLED;
		try {
			return limit.isEmpty() ? work.get()
					: work.get(limit.get().plus(PATIENCE).toMillis(), TimeUnit.MILLISECONDS);
		} catch (TimeoutException | InterruptedException late) {
			work.cancel(true);
		} catch (ExecutionException failure) {
			if (failure.getCause() instanceof Refusal refusal) {
				throw refusal;
			}
			cause = shortage(failure).orElseThrow(() -> failure);
		} finally {
			session.close();
		}
		return giveUp(cause);
	}

	private Outcome giveUp(Stopped.Cause cause) throws Refusal, IOException {
		err.println("retour: " + Shortfall.of(cause));
		return capture(out -> task.giveUp(cause, out));
	}

	/** What ran out, if that is the root of the failure. */
	static Optional<Stopped.Cause> shortage(@Nullable Throwable failure) {
		if (failure instanceof Stopped stopped) {
			return Optional.of(stopped.reason());
		}
		if (failure instanceof OutOfMemoryError || failure instanceof StackOverflowError) {
			return Optional.of(Stopped.Cause.MEMORY);
		}
		return failure == null ? Optional.empty() : shortage(failure.getCause());
	}

	private static Outcome capture(Work work) throws Refusal, IOException {
		ByteArrayOutputStream output = new ByteArrayOutputStream();
		Writer out = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.UTF_8));
		Status status = work.writeTo(out);
		out.flush();
		return new Outcome(status, output);
	}
}
