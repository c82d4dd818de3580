package org.retour.cli.internal;

import java.io.IOException;
import java.io.Writer;

import org.retour.core.MarkingFamily;
import org.retour.core.Progress;
import org.retour.core.Questions;
import org.retour.core.Verdict;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.model.Model;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that asks about one marking, or about a family of them. */
abstract class MarkingQuestion extends NetTask {

	@Parameters(index = "1", arity = "0..1", paramLabel = "MARKING", description = "By default, initial.")
	private String marking = "initial";

	@Mixin
	private JsonOption format = new JsonOption();

	abstract Verdict ask(Questions questions, MarkingFamily family, Progress progress);

	@Override
	final Status run(Session session, Writer out) throws Refusal, IOException {
		Model model = session.read(net());
		MarkingFamily family = Session.marking(marking, model);
		return format.answer(ask(Questions.about(model.net()), family, session), model.net(), out);
	}

	@Override
	final Status giveUp(Stopped.Cause cause, Writer out) throws IOException {
		return format.unknown(cause, out);
	}
}
