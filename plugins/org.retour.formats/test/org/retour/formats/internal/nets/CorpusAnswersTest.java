package org.retour.formats.internal.nets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import org.retour.core.Answer;
import org.retour.core.Marking;
import org.retour.core.MarkingClass;
import org.retour.core.Progress;
import org.retour.core.Questions;
import org.retour.core.Verdict;
import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Model;

/**
 * The engine's answers about public nets, against those of another program. They need the readers, so they are here.
 */
@EnabledIf(value = "hasCorpus", disabledReason = "no corpus")
class CorpusAnswersTest {
	private static final Path CORPUS = Path.of(System.getProperty("retour.root", "."), "..", "shared", "corpus");

	static boolean hasCorpus() {
		return Files.isDirectory(CORPUS);
	}

	@TestFactory
	Stream<DynamicTest> reversibilityAndClassSizeAreAsTheIndexSays() throws IOException {
		List<List<String>> rows =
				Files.readAllLines(CORPUS.resolve("INDEX.tsv")).stream().map(line -> List.of(line.split("\t")))
						.toList();
		List<String> columns = rows.get(0);
		return rows.stream().filter(row -> "read".equals(row.get(columns.indexOf("expect"))))
				.map(row -> DynamicTest.dynamicTest(row.get(0),
						() -> check(column -> row.get(columns.indexOf(column)))));
	}

	private static void check(UnaryOperator<String> row) throws BadInputException {
		Model model = NetFiles.read(CORPUS.resolve(row.apply("file"))).model();
		Marking start = model.initial().least();
		Questions questions = Questions.about(model.net());
		MarkingClass found = questions.classOf(start, Progress.UNLIMITED).orElseThrow();
		if (!"-".equals(row.apply("class_size"))) {
			assertEquals(Optional.of(new BigInteger(row.apply("class_size"))), found.size());
		}
		Verdict verdict = questions.bottom(start, Progress.UNLIMITED);
		assertEquals(Boolean.parseBoolean(row.apply("reversible")) ? Answer.YES : Answer.NO, verdict.answer());
		if (verdict.answer() == Answer.NO) {
			Marking end = verdict.escape().orElseThrow().replay(start).orElseThrow();
			assertEquals(Answer.NO, found.contains(end, Progress.UNLIMITED));
		}
	}
}
