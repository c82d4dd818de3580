package org.retour.cli.internal;

import java.io.IOException;
import java.io.Writer;

import org.retour.core.internal.limits.Stopped;
import org.retour.formats.internal.reports.ModelReport;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "info", description = "Show what was read from a net's file.")
final class InfoCommand extends NetTask {

	@Mixin
	private JsonOption format = new JsonOption();

	@Override
	Status run(Session session, Writer out) throws Refusal, IOException {
		ModelReport report = new ModelReport(session.read(net()));
		format.write(out, report::text, report::json);
		return Status.SUCCESS;
	}

	@Override
	Status giveUp(Stopped.Cause cause, Writer out) throws IOException {
		return format.unknown(cause, out);
	}
}
