package org.retour.pnet.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.retour.core.internal.model.Model;

/**
 * All that is known of a text, whether or not it is a correct net.
 *
 * @param problems in the order of the text
 * @param model present unless a problem is an error
 */
public record PnetDocument(SyntaxTree tree, List<Problem> problems, Optional<Model> model) {
	public PnetDocument {
		problems = List.copyOf(problems);
	}

	/** Takes time linear in the text. */
	public static PnetDocument of(String text) {
		List<Problem> problems = new ArrayList<>();
		SyntaxTree tree = SyntaxTree.parse(text, problems::add);
		Linker.link(tree, problems::add);
		Lowering lowering = new Lowering(tree, problems::add);
		problems.removeIf(problem -> followsFromSyntaxError(problem, tree));
		problems.sort(Comparator.comparingInt(problem -> problem.span().offset()));
		boolean isCorrect = problems.stream().noneMatch(Problem::isError);
		return new PnetDocument(tree, problems, isCorrect ? Optional.of(lowering.model()) : Optional.empty());
	}

	private static boolean followsFromSyntaxError(Problem problem, SyntaxTree tree) {
		return problem.remedies().stream()
				.anyMatch(remedy -> remedy instanceof Problem.Declare missing && tree.isLeftOut(missing.name()));
	}
}
