package org.retour.core.internal.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

import org.retour.core.Progress;

/**
 * The time and memory that a computation may still use. Every long loop polls it. It stops a computation before the
 * heap is quite full, so that a partial result can still be written and other threads can still allocate.
 */
public final class Budget {
	private static final int TICKS_PER_CHECK = 1024;
	private static final double FULL = 0.8;

	private final Progress progress;
	private int ticks;

	public Budget(Progress progress) {
		this.progress = progress;
	}

	public static Budget unlimited() {
		return new Budget(Progress.UNLIMITED);
	}

	public Progress progress() {
		return progress;
	}

	/** For loops whose steps take a microsecond or less: checks once in many calls. */
	public void tick() {
		if (++ticks >= TICKS_PER_CHECK) {
			ticks = 0;
			check();
		}
	}

	/** @throws Stopped if the caller has cancelled or the heap is nearly full */
	public void check() {
		if (progress.isCancelled()) {
			throw new Stopped(Stopped.Cause.CANCELLED);
		}
		reserve(0);
	}

	/**
	 * To be called before a large allocation.
	 *
	 * @throws Stopped if the heap has no room for that many more bytes
	 */
	public void reserve(long bytes) {
		Runtime runtime = Runtime.getRuntime();
		long limit = (long) (FULL * runtime.maxMemory()) - bytes;
		if (runtime.totalMemory() - runtime.freeMemory() > limit && (bytes > 0 || survivors() > limit)) {
			// What is in use may be garbage. Only a collection tells.
			System.gc();
			if (runtime.totalMemory() - runtime.freeMemory() > limit - runtime.maxMemory() / 10) {
				throw new Stopped(Stopped.Cause.MEMORY);
			}
		}
	}

	/** The bytes in the heap's long-lived pools, which are those that support a usage threshold. */
	private static long survivors() {
		long bytes = 0;
		for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
			MemoryUsage usage = pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported() ? pool.getUsage()
					: pool.getCollectionUsage();
			if (pool.getType() == MemoryType.HEAP && usage != null) {
				bytes += usage.getUsed();
			}
		}
		return bytes;
	}
}
