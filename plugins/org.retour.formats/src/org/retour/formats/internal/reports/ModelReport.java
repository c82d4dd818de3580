package org.retour.formats.internal.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;

import org.retour.core.Marking;
import org.retour.core.MarkingFamily;
import org.retour.core.Net;
import org.retour.core.Parameter;
import org.retour.core.Transition;
import org.retour.core.internal.model.Check;
import org.retour.core.internal.model.Model;
import org.retour.formats.internal.formulas.Printable;

/** What was read from a net's file. */
public record ModelReport(Model model) {

	public void text(Writer out) throws IOException {
		Net net = model.net();
		Notation names = Notation.of(net);
		out.write((net.name().isEmpty() ? "" : "net " + Printable.name(net.name()) + ": ")
				+ Notation.count(net.places().size(), "place") + ", "
				+ Notation.count(net.transitions().size(), "transition") + "\n");
		for (Parameter parameter : model.parameters()) {
			out.write("param " + Printable.name(parameter.name()) + " >= " + parameter.least() + "\n");
		}
		out.write("places: " + String.join(", ", net.places().stream().map(Printable::name).toList()) + "\n");
		for (Transition transition : net.transitions()) {
			out.write("transition " + Printable.name(transition.name()) + ": " + names.marking(transition.pre())
					+ " -> " + names.marking(transition.post()) + "\n");
		}
		out.write("initial: " + names.family(model.initial()) + "\n");
		for (Map.Entry<String, MarkingFamily> named : model.markings().entrySet()) {
			out.write("marking " + Printable.name(named.getKey()) + ": " + names.family(named.getValue()) + "\n");
		}
		for (Check check : model.checks()) {
			out.write("check " + Printable.line(check.text()) + "\n");
		}
	}

	public void json(JsonDocument json) throws IOException {
		Net net = model.net();
		Notation names = Notation.of(net);
		json.member("name").value(net.name());
		json.names("places", net.places());
		json.objects("transitions", net.transitions(), transition -> {
			json.member("name").value(transition.name());
			json.marking("pre", transition.pre(), names);
			json.marking("post", transition.post(), names);
		});
		json.marking("initial", model.initial().least(), names);
		json.objects("parameters", model.parameters(), parameter -> {
			json.member("name").value(parameter.name()).name("least").value(parameter.least());
			json.marking("initial", model.initial().multiples().getOrDefault(parameter, Marking.EMPTY), names);
		});
		json.objects("markings", model.markings().entrySet(), named -> {
			json.member("name").value(named.getKey());
			json.marking("marking", named.getValue().least(), names);
		});
		json.names("checks", model.checks().stream().map(Check::text).toList());
	}
}
