package org.retour.core.internal.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;

import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.formula.Variable;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

/**
 * Runs Z3 on a thread of its own while the caller watches the budget. So the caller gets away at once, whether Z3 is
 * being loaded, is being fed or is slow to heed an interrupt. The session is freed when Z3 does return.
 */
final class Z3Solver implements Solver {
	private static final long POLL_MILLISECONDS = 20;

	/** Z3 and the translation both recurse over the depth of a formula. */
	private static final long STACK_BYTES = 1L << 28;

	private final Budget budget;
	private final long memoryLimit;
	private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
		Thread worker = new Thread(null, work, "Retour solver", STACK_BYTES);
		worker.setDaemon(true);
		return worker;
	});
	private final List<Consumer<Z3Session>> deferred = new ArrayList<>();
	private volatile Optional<Z3Session> session = Optional.empty();
	private volatile boolean closed;
	private boolean started;

	/** @param memoryLimit the most bytes that Z3 may hold, outside the heap and in the whole process */
	Z3Solver(Budget budget, long memoryLimit) {
		this.budget = budget;
		this.memoryLimit = memoryLimit;
	}

	@Override
	public void assume(Formula fact) {
		deferred.add(z3 -> z3.assume(fact));
	}

	@Override
	public void push() {
		deferred.add(Z3Session::push);
	}

	@Override
	public void pop() {
		deferred.add(Z3Session::pop);
	}

	@Override
	public Optional<Function<Variable, BigInteger>> solve(List<Formula> conjuncts) {
		return ask(z3 -> z3.check(conjuncts, true))
				.map(values -> variable -> values.getOrDefault(variable, BigInteger.ZERO));
	}

	@Override
	public boolean isSatisfiable(List<Formula> conjuncts) {
		return ask(z3 -> z3.check(conjuncts, false)).isPresent();
	}

	private <T> T ask(Function<Z3Session, T> question) {
		budget.check();
		List<Consumer<Z3Session>> changes = List.copyOf(deferred);
		deferred.clear();
		started = true;
		Future<T> answer = thread.submit(() -> {
			Z3Session z3 = session.orElseGet(() -> new Z3Session(() -> closed));
			session = Optional.of(z3);
			changes.forEach(change -> change.accept(z3));
			return question.apply(z3);
		});
		try {
			return await(answer);
		} catch (Stopped e) {
			close();
			throw e;
		}
	}

	private <T> T await(Future<T> answer) {
		while (true) {
			try {
				T result = answer.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
				checkMemory();
				return result;
			} catch (TimeoutException e) {
				budget.check();
				checkMemory();
			} catch (InterruptedException e) {
				Thread.currentThread().interrupt();
				throw new Stopped(Stopped.Cause.CANCELLED);
			} catch (ExecutionException e) {
				if (e.getCause() instanceof Stopped stopped) {
					throw stopped;
				}
				if (Z3Session.isExhaustion(e.getCause())) {
					throw new Stopped(Stopped.Cause.MEMORY);
				}
				throw new IllegalStateException("The solver failed", e.getCause());
			}
		}
	}

	private void checkMemory() {
		if (session.isPresent() && Z3Session.allocatedBytes() > memoryLimit) {
			throw new Stopped(Stopped.Cause.MEMORY);
		}
	}

	@Override
	public void close() {
		if (closed) {
			return;
		}
		closed = true;
		if (started) {
			Future<?> freed = thread.submit(() -> session.ifPresent(Z3Session::free));
			Thread interrupter = new Thread(() -> interruptUntil(freed), "Retour solver shutdown");
			interrupter.setDaemon(true);
			interrupter.start();
		}
		thread.shutdown();
	}

	/** An interrupt is lost if it comes just before Z3 begins a check, so it is repeated. */
	private void interruptUntil(Future<?> freed) {
		while (!freed.isDone()) {
			session.ifPresent(Z3Session::interrupt);
			LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLISECONDS));
		}
	}
}
