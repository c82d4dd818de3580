package org.retour.formats.internal.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.retour.core.Net;
import org.retour.core.internal.formula.Definition;
import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.formula.Variable;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Statistics;
import org.retour.formats.internal.formulas.FormulaFormat;
import org.retour.formats.internal.formulas.FormulaJson;
import org.retour.formats.internal.formulas.Printable;

/**
 * A formula that was drawn from a compilation, under its summary. It is exact if the compilation is.
 *
 * @param formula on the source variables of the net's places, and for {@link Subject#MUTUAL} the target variables
 */
public record CompilationReport(Compilation compilation, Subject subject, Formula formula) {

	/** What the formula describes. */
	public enum Subject {
		MUTUAL("Mutual reachability", "pair"), BOTTOM("Bottom markings", "marking"), TOP("Top markings", "marking");

		private final String title;
		private final String member;

		Subject(String title, String member) {
			this.title = title;
			this.member = member;
		}

		/** The name of its function in SMT-LIB. */
		public String word() {
			return name().toLowerCase(Locale.ROOT);
		}
	}

	/** The summary is written as comments. */
	public void write(FormulaFormat format, Appendable out, Budget budget) throws IOException {
		List<String> comments = summary();
		if (format == FormulaFormat.SMT2) {
			comments.add("The arguments are the places in the order of their declaration"
					+ (subject == Subject.MUTUAL ? ", for x and then for y" : "") + ". None may be negative.");
		} else if (subject == Subject.MUTUAL && !compilation.net().places().isEmpty()) {
			comments.add("A place stands for its tokens in one marking, and with a prime in the other.");
		}
		format.write(definition(), comments, out, budget);
	}

	public void json(JsonDocument json, Budget budget) throws IOException {
		Net net = compilation.net();
		json.member("status").value(status());
		json.sentence("reason", compilation.stopped().map(Shortfall::of));
		json.member("name").value(net.name()).name("set").value(subject.word());
		json.names("places", net.places());
		json.object("statistics", this::statistics);
		new CompilationJson(compilation, json, budget).write();
		FormulaJson.write(definition(), json.member("formula"), budget);
	}

	private void statistics(JsonDocument json) throws IOException {
		Statistics size = compilation.statistics();
		json.member("substitutions").value(size.substitutions()).name("components").value(size.components());
		json.member("subnets").value(size.subnets()).name("witnesses").value(size.witnesses());
		json.member("states").value(size.states()).name("nodes").value(size.nodes());
		json.member("largestConstant").value(size.largestConstant());
		json.sentence("paperBound", PaperBound.of(compilation.net()));
	}

	private List<String> summary() {
		Net net = compilation.net();
		Statistics size = compilation.statistics();
		List<String> lines = new ArrayList<>();
		lines.add(subject.title + (net.name().isEmpty() ? "" : " of " + Printable.name(net.name())) + " ("
				+ Notation.count(net.places().size(), "place") + ", "
				+ Notation.count(net.transitions().size(), "transition") + "): " + status() + ".");
		compilation.stopped().ifPresent(cause -> lines.add("Not finished: " + Shortfall.of(cause) + ". Every "
				+ subject.member + " that the formula accepts is right, but some may be missing."));
		lines.add(makeUp(size) + "Largest constant " + size.largestConstant()
				+ PaperBound.of(net).map(bound -> "; the paper's bound is about " + bound).orElse("") + ".");
		return lines;
	}

	private static String makeUp(Statistics size) {
		List<String> parts = new ArrayList<>();
		if (size.substitutions() > 0) {
			parts.add(Notation.count(size.substitutions(), "substitution"));
		}
		if (size.subnets() > 0) {
			parts.add(Notation.count(size.subnets(), "sub-net"));
		}
		if (size.witnesses() > 0) {
			parts.add(Notation.count(size.witnesses(), "witness") + " with " + Notation.count(size.states(), "state"));
		}
		return parts.isEmpty() ? "" : String.join(", ", parts) + ". ";
	}

	private String status() {
		return compilation.isExact() ? "exact" : "partial";
	}

	/** A partial formula has another name, so that no script takes it for the whole. */
	private Definition definition() {
		List<Variable> parameters = new ArrayList<>(Variable.forPlaces(compilation.net(), Variable.Role.SOURCE));
		if (subject == Subject.MUTUAL) {
			parameters.addAll(Variable.forPlaces(compilation.net(), Variable.Role.TARGET));
		}
		return new Definition(subject.word() + (compilation.isExact() ? "" : "-partial"), parameters, formula);
	}
}
