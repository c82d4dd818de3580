package org.retour.ui.internal.editor.problems;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.text.IDocument;
import org.retour.core.Answer;
import org.retour.core.Verdict;
import org.retour.core.internal.model.Check;
import org.retour.formats.internal.formulas.Printable;
import org.retour.formats.internal.reports.ChecksReport;
import org.retour.formats.internal.reports.Notation;
import org.retour.formats.internal.reports.VerdictReport;
import org.retour.pnet.internal.Names;
import org.retour.pnet.internal.PnetDocument;
import org.retour.pnet.internal.Span;

/**
 * A {@code check} line, and the words for its verdict.
 *
 * @param report on the question without its {@code not}; empty while it is being answered
 */
public record CheckLine(Check check, Span span, Optional<VerdictReport> report) {
	private static final int LONGEST_LABEL = 90;
	private static final int LONGEST_SENTENCE = 600;

	/** The check whose keyword is at the offset. */
	public static Optional<CheckLine> at(IDocument document, PnetDocument parse, int offset) {
		return Validation.checksOf(document).stream().flatMap(checks -> checks.lines(parse).stream())
				.filter(line -> line.keyword().touches(offset)).findFirst();
	}

	public Span keyword() {
		return new Span(span.offset(), span.offset() + "check".length());
	}

	/** Whether the line's claim is true. */
	Answer answer() {
		return new ChecksReport.Entry("", check, report).answer();
	}

	/** What stands at the end of the line. */
	String label() {
		return shortened(report.map(VerdictReport::verdict).map(verdict -> switch (answer()) {
			case YES -> "\u2713 holds" + (check.negated() ? counterexample(verdict) : generality(verdict));
			case NO -> "\u2717 fails" + cause(verdict);
			case UNKNOWN -> "? unknown (Quick Fix tries again)";
		}).orElse("checking\u2026"), LONGEST_LABEL);
	}

	/** The message in the Problems view. */
	String failure() {
		return "Check " + shortened(Printable.line(check.text()), LONGEST_LABEL) + " fails"
				+ shortened(report.map(found -> cause(found.verdict())).orElse(""), LONGEST_SENTENCE);
	}

	/** The verdict and all its evidence, for a hover. */
	public String description() {
		String outcome = switch (answer()) {
			case YES -> "The check holds";
			case NO -> "The check fails";
			case UNKNOWN -> report.isEmpty() ? "The check is being answered" : "It is unknown whether the check holds";
		};
		Stream<String> evidence = report.stream().flatMap(found -> found.evidence().stream());
		return Stream.concat(Stream.of(outcome), evidence.map(line -> shortened(line, LONGEST_SENTENCE)))
				.collect(Collectors.joining("\n"));
	}

	private static String generality(Verdict verdict) {
		return verdict.parameters().isEmpty() ? "" : " for all " + verdict.parameters().keySet().stream()
				.map(parameter -> Names.quote(parameter.name()) + " >= " + parameter.least())
				.collect(Collectors.joining(", "));
	}

	private static String counterexample(Verdict verdict) {
		return verdict.parameters().isEmpty() ? "" : " because of " + Notation.values(verdict.parameters());
	}

	private String cause(Verdict verdict) {
		if (check.negated()) {
			return switch (check.kind()) {
				case MUTUAL -> ": they are mutually reachable";
				case BOTTOM -> ": the marking is bottom";
				case TOP -> ": the marking is top";
			} + generality(verdict);
		}
		String values = verdict.parameters().isEmpty() ? "" : " at " + Notation.values(verdict.parameters());
		return values + verdict.condition().map(condition -> "; it holds iff " + Printable.line(condition))
				.or(() -> verdict.escape().map(run -> ": the run " + Notation.run(run) + " cannot be undone"))
				.or(() -> verdict.reason().map(reason -> ": " + Printable.line(reason))).orElse("");
	}

	private static String shortened(String text, int length) {
		return text.length() <= length ? text : text.substring(0, text.offsetByCodePoints(length, -1)) + "\u2026";
	}
}
