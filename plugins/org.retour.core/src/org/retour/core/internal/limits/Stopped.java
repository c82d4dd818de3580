package org.retour.core.internal.limits;

/** Unwinds a computation up to the point that can return a partial result or an unknown answer. */
public final class Stopped extends RuntimeException {
	private static final long serialVersionUID = 1L;

	/** Why the computation did not finish. */
	public enum Cause {
		/** The caller cancelled, or its time limit passed. */
		CANCELLED,
		/** The heap is nearly full. */
		MEMORY
	}

	private final Cause reason;

	public Stopped(Cause reason) {
		super(reason.name(), null, false, false);
		this.reason = reason;
	}

	public Cause reason() {
		return reason;
	}
}
