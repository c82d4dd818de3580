package org.retour.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Net;
import org.retour.core.internal.compile.Compiler;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Relation;
import org.retour.core.internal.relation.RelationFormula;
import org.retour.formats.internal.formulas.FormulaFormat;
import org.retour.formats.internal.reports.CompilationReport;
import org.retour.formats.internal.reports.CompilationReport.Subject;
import org.retour.formats.internal.reports.JsonDocument;
import org.retour.formats.internal.reports.Shortfall;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compile", description = "Print the formula for mutual reachability, or for bottom or top markings.")
final class CompileCommand extends NetTask {

	enum Format {
		TEXT, SMT2, JSON, LATEX
	}

	@Option(names = "--format", paramLabel = "text|smt2|json|latex", description = "By default, text.")
	private @Nullable Format chosen;

	@Mixin
	private OutputOption output = new OutputOption();

	private volatile Optional<Net> read = Optional.empty();

	@Override
	Status run(Session session, Writer out) throws Refusal, IOException {
		output.check(net());
		Net net = session.read(net()).net();
		read = Optional.of(net);
		Compilation compilation = Compiler.compile(net, session);
		write(compilation, out, session.writing());
		compilation.stopped().ifPresent(cause -> session.tell("retour: partial: " + Shortfall.of(cause)));
		return compilation.isExact() ? Status.SUCCESS : Status.INCOMPLETE;
	}

	/** Every marking is mutually reachable with itself. */
	@Override
	Status giveUp(Stopped.Cause cause, Writer out) throws IOException {
		if (read.isPresent()) {
			Net net = read.get();
			Relation equality =
					new Relation(new ActionNet(net.places().size(), List.of()), List.of(), List.of(), false);
			write(new Compilation(net, equality, Optional.of(cause)), out, Budget.unlimited());
		}
		return Status.INCOMPLETE;
	}

	private void write(Compilation compilation, Writer out, Budget budget) throws IOException {
		CompilationReport report = new CompilationReport(compilation, Subject.MUTUAL,
				RelationFormula.of(compilation, budget));
		switch (output.format(chosen, Map.of("smt2", Format.SMT2, "json", Format.JSON, "tex", Format.LATEX),
				Format.TEXT)) {
			case TEXT -> report.write(FormulaFormat.TEXT, out, budget);
			case SMT2 -> report.write(FormulaFormat.SMT2, out, budget);
			case LATEX -> report.write(FormulaFormat.LATEX, out, budget);
			case JSON -> JsonDocument.write(out, json -> report.json(json, budget));
		}
	}

	@Override
	Optional<Path> destination() {
		return output.file();
	}
}
