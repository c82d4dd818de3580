package org.retour.core.internal.model;

import java.util.List;

/** The input is not a net, or not a marking of the net, for reasons that its author can mend. */
public final class BadInputException extends Exception {
	private static final long serialVersionUID = 1L;

	private final transient List<Diagnostic> errors;

	/** @param errors at least one */
	public BadInputException(List<Diagnostic> errors) {
		super(errors.get(0).message());
		this.errors = List.copyOf(errors);
	}

	public BadInputException(Position position, String message) {
		this(List.of(new Diagnostic(Diagnostic.Severity.ERROR, position, message)));
	}

	public List<Diagnostic> errors() {
		return errors;
	}
}
