package org.retour.core.internal.model;

import java.util.List;

/** A model that was read without error, with the warnings and notes that reading it gave. */
public record Reading(Model model, List<Diagnostic> diagnostics) {
	public Reading {
		diagnostics = List.copyOf(diagnostics);
	}
}
