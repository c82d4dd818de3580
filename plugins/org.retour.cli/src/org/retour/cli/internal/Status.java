package org.retour.cli.internal;

import org.retour.core.Answer;

/** How a command ended. Scripts rely on these numbers. */
enum Status {
	/** Yes, exact, or done. */
	SUCCESS(0), NO(1), BAD_INPUT(2),
	/** Unknown or partial: time or memory ran out. */
	INCOMPLETE(3), INTERNAL_ERROR(4);

	private final int code;

	Status(int code) {
		this.code = code;
	}

	static Status of(Answer answer) {
		return switch (answer) {
			case YES -> SUCCESS;
			case NO -> NO;
			case UNKNOWN -> INCOMPLETE;
		};
	}

	int code() {
		return code;
	}
}
