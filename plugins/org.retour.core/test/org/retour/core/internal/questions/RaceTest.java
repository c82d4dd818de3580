package org.retour.core.internal.questions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.retour.core.Progress;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

@Timeout(60)
class RaceTest {
	private final CountDownLatch stopped = new CountDownLatch(1);

	@Test
	void theLoserStops() throws InterruptedException {
		assertEquals(Optional.of("won"), race(this::endless, budget -> Optional.of("won")));
		stopped.await();
	}

	@Test
	void runningOutOfMemoryLeavesTheRivalRunning() {
		CountDownLatch failed = new CountDownLatch(1);
		assertEquals(Optional.of("won"), race(budget -> {
			failed.countDown();
			throw new OutOfMemoryError();
		}, budget -> {
			while (failed.getCount() > 0) {
				budget.check();
			}
			return Optional.of("won");
		}));
	}

	@Test
	void oneThatWasCrowdedOutTriesAgainAlone() {
		AtomicInteger tries = new AtomicInteger();
		CountDownLatch failed = new CountDownLatch(1);
		assertEquals(Optional.of("alone"), race(budget -> {
			if (tries.incrementAndGet() == 1) {
				failed.countDown();
				throw new Stopped(Stopped.Cause.MEMORY);
			}
			return Optional.of("alone");
		}, budget -> {
			while (failed.getCount() > 0) {
				budget.check();
			}
			throw new OutOfMemoryError();
		}));
	}

	@Test
	void ifBothLackMemoryThatIsTheCause() {
		Race.Contestant<String> greedy = budget -> {
			throw new StackOverflowError();
		};
		assertEquals(Stopped.Cause.MEMORY, assertThrows(Stopped.class, () -> race(greedy, greedy)).reason());
	}

	@Test
	void cancellingReturnsEvenIfAContestantDoesNotListen() {
		Semaphore gate = new Semaphore(0);
		Stopped cause = assertThrows(Stopped.class, () -> Race.alone(budget -> {
			gate.acquireUninterruptibly();
			return "late";
		}, () -> true));
		gate.release();
		assertEquals(Stopped.Cause.CANCELLED, cause.reason());
	}

	@Test
	void aDefectIsNotTakenForUnknown() {
		assertThrows(IllegalStateException.class, () -> race(this::endless, budget -> {
			throw new ArithmeticException();
		}));
	}

	private static Optional<String> race(Race.Contestant<String> one, Race.Contestant<String> other) {
		return Race.between(List.of(one, other), Progress.UNLIMITED);
	}

	private Optional<String> endless(Budget budget) {
		try {
			while (true) {
				budget.check();
			}
		} finally {
			stopped.countDown();
		}
	}
}
