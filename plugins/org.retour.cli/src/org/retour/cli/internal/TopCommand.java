package org.retour.cli.internal;

import org.retour.core.MarkingFamily;
import org.retour.core.Progress;
import org.retour.core.Questions;
import org.retour.core.Verdict;

import picocli.CommandLine.Command;

@Command(name = "top", description = "Say whether every run to a marking can be undone.")
final class TopCommand extends MarkingQuestion {

	@Override
	Verdict ask(Questions questions, MarkingFamily family, Progress progress) {
		return questions.top(family, progress);
	}
}
