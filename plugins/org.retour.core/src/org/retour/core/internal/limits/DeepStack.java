package org.retour.core.internal.limits;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work on a thread whose stack has room to recurse once for each place of a large net. */
public final class DeepStack {
	private static final long BYTES = 1L << 29;

	private DeepStack() {
	}

	/** Waits for the result, and throws what the work throws. Lack of heap or stack becomes {@link Stopped}. */
	public static <T> T call(Supplier<T> work) {
		try {
			return CompletableFuture.supplyAsync(work, task -> {
				Thread thread = new Thread(null, task, "Retour", BYTES);
				thread.setDaemon(true);
				thread.start();
			}).join();
		} catch (CompletionException e) {
			if (e.getCause() instanceof OutOfMemoryError || e.getCause() instanceof StackOverflowError) {
				throw new Stopped(Stopped.Cause.MEMORY);
			}
			throw e.getCause() instanceof RuntimeException cause ? cause : e;
		}
	}
}
