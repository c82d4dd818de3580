package org.retour.ui.internal.speed;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;

import org.eclipse.swt.widgets.Display;

/** Times the work of the UI thread by its kind, on the clock and in that thread's processor time. */
final class Stopwatch {
	private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

	private final Map<String, List<Lap>> laps = new LinkedHashMap<>();

	/** In nanoseconds. */
	private record Lap(long elapsed, long processor) {
	}

	void time(String kind, Runnable work) {
		timeIfAny(kind, () -> {
			work.run();
			return true;
		});
	}

	/** Times each event, until the workbench has not been busy for a while. */
	void dispatch(String kind, Duration quiet, BooleanSupplier isBusy) {
		long busy = System.nanoTime();
		while (System.nanoTime() - busy < quiet.toNanos()) {
			if (!timeIfAny(kind, Display.getCurrent()::readAndDispatch)) {
				LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
			}
			if (isBusy.getAsBoolean()) {
				busy = System.nanoTime();
			}
		}
	}

	private boolean timeIfAny(String kind, BooleanSupplier work) {
		long start = System.nanoTime();
		long processor = THREADS.getCurrentThreadCpuTime();
		boolean happened = work.getAsBoolean();
		if (happened) {
			laps.computeIfAbsent(kind, key -> new ArrayList<>())
					.add(new Lap(System.nanoTime() - start, THREADS.getCurrentThreadCpuTime() - processor));
		}
		return happened;
	}

	void print(String title) {
		System.out.printf("%-28s %6s %21s %21s%n", title, "count", "elapsed: median, most", "CPU: median, most");
		laps.forEach((kind, times) -> System.out.printf("%-28s %6d %s %s%n", kind, times.size(),
				summary(times, Lap::elapsed), summary(times, Lap::processor)));
	}

	private static String summary(List<Lap> times, ToLongFunction<Lap> nanos) {
		long[] sorted = times.stream().mapToLong(nanos).sorted().toArray();
		return String.format(Locale.ROOT, "%7.1f ms %7.1f ms", sorted[sorted.length / 2] / 1e6,
				sorted[sorted.length - 1] / 1e6);
	}
}
