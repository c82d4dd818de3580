package org.retour.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.MarkingFamily;
import org.retour.core.Questions;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.model.Model;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Say whether two markings can each reach the other.")
final class QueryCommand extends NetTask {

	@Parameters(index = "1..2", arity = "0..2", paramLabel = "MARKING", description = "The two markings.")
	private List<String> markings = new ArrayList<>();

	@Option(names = "--pairs", paramLabel = "FILE",
			description = "Answer each line 'MARKING <-> MARKING' of the file, or of standard input for '-'.")
	private @Nullable Path file;

	@Mixin
	private JsonOption format = new JsonOption();

	private final Pairs pairs = new Pairs();

	@Override
	Status run(Session session, Writer out) throws Refusal, IOException {
		Path list = file;
		if (markings.size() != (list == null ? 2 : 0)) {
			throw new Refusal("retour query: give either two markings, each as one argument, or --pairs FILE");
		}
		if (list != null) {
			pairs.load(list);
			pairs.answer(session.read(net()), session);
			return pairs.write(format, out);
		}
		Model model = session.read(net());
		MarkingFamily first = Session.marking(markings.get(0), model);
		MarkingFamily second = Session.marking(markings.get(1), model);
		return format.answer(Questions.about(model.net()).query(first, second, session), model.net(), out);
	}

	@Override
	Status giveUp(Stopped.Cause cause, Writer out) throws IOException {
		if (file == null) {
			return format.unknown(cause, out);
		}
		pairs.write(format, out);
		return Status.INCOMPLETE;
	}
}
