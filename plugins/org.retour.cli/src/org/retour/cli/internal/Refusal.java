package org.retour.cli.internal;

import java.io.IOException;
import java.util.stream.Collectors;

import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.AtomicFile;

/** The user asked for something that cannot be done. The message is ready to be shown. */
final class Refusal extends Exception {

	private static final long serialVersionUID = 1L;

	Refusal(String message) {
		super(message);
	}

	/** @param source the file, or whatever else the positions are in */
	Refusal(String source, BadInputException failure) {
		this(failure.errors().stream().map(error -> error.format(source)).collect(Collectors.joining("\n")));
	}

	/** @param action {@code read} or {@code write} */
	Refusal(String file, String action, IOException failure) {
		this(file + ": cannot " + action + " the file: " + AtomicFile.reason(failure));
	}
}
