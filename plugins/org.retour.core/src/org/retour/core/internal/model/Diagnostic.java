package org.retour.core.internal.model;

/** Something to tell the author of an input. */
public record Diagnostic(Severity severity, Position position, String message) {
	/** Only an error keeps the input from being used. */
	public enum Severity {
		ERROR, WARNING, NOTE
	}

	/** The form {@code file:line:column: message}, which editors can follow. */
	public String format(String file) {
		String label = switch (severity) {
			case ERROR -> "";
			case WARNING -> "warning: ";
			case NOTE -> "note: ";
		};
		return file + ":" + position.line() + ":" + position.column() + ": " + label + message;
	}
}
