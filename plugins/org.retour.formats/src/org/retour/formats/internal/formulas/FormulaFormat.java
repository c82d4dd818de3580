package org.retour.formats.internal.formulas;

import java.io.IOException;
import java.util.List;

import org.retour.core.internal.formula.Definition;
import org.retour.core.internal.limits.Budget;

/** The notations for a formula. Each keeps shared subformulas shared, and none recurses deeply. */
public enum FormulaFormat {
	TEXT, SMT2, LATEX;

	/** @param comments lines to stand above the formula, which may hold any text */
	public void write(Definition formula, List<String> comments, Appendable out, Budget budget) throws IOException {
		if (this == SMT2) {
			new SmtLib(formula, out, budget).write(comments);
		} else {
			new Infix(Tidying.of(formula, budget), this == TEXT ? new PlainTypography() : new LatexTypography(), budget)
					.write(comments,
							out);
		}
	}
}
