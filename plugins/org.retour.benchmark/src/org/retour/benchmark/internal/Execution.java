package org.retour.benchmark.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a process ended and what it cost. Processor time and memory are sampled while it runs, because Java cannot ask
 * for them afterwards, so they miss its last few milliseconds.
 *
 * @param peakKilobytes the resident set's high-water mark, which only Linux tells
 */
record Execution(int status, boolean killed, double seconds, Optional<Duration> processor,
		Optional<Long> peakKilobytes) {
	private static final long SAMPLE_MILLIS = 10;
	private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

	/** Runs the process, and kills it once the time has passed. */
	static Execution of(ProcessBuilder command, Duration limit) throws IOException, InterruptedException {
		long begun = System.nanoTime();
		Process process = command.start();
		Optional<Duration> processor = Optional.empty();
		Optional<Long> peak = Optional.empty();
		boolean ended;
		try {
			do {
				processor = latest(process.info().totalCpuDuration(), processor);
				peak = latest(peak(process), peak);
				ended = process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS);
			} while (!ended && System.nanoTime() - begun < limit.toNanos());
		} finally {
			process.destroyForcibly();
		}
		double seconds = (System.nanoTime() - begun) / 1e9;
		return new Execution(process.waitFor(), !ended, seconds, processor, peak);
	}

	private static <T> Optional<T> latest(Optional<T> sample, Optional<T> before) {
		return sample.isPresent() ? sample : before;
	}

	private static Optional<Long> peak(Process process) {
		try {
			Matcher line = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
			return line.find() ? Optional.of(Long.valueOf(line.group(1))) : Optional.empty();
		} catch (IOException endedOrNotLinux) {
			return Optional.empty();
		}
	}
}
