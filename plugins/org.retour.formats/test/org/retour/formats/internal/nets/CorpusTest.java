package org.retour.formats.internal.nets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import org.retour.core.Marking;
import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Model;

/** Public nets, against counts that another program made of them. */
@EnabledIf(value = "hasCorpus", disabledReason = "no corpus")
class CorpusTest {
	private static final Path CORPUS = Path.of(System.getProperty("retour.root", "."), "..", "shared", "corpus");
	private static final List<String> CAUSES = List.of("colour", "cycl", "transfer", "zero", "inhibitor", "transport",
			"priorit", "hierarchical");

	static boolean hasCorpus() {
		return Files.isDirectory(CORPUS);
	}

	@TestFactory
	Stream<DynamicTest> eachNetIsReadOrRefusedAsTheIndexSays() throws IOException {
		List<String> lines = Files.readAllLines(CORPUS.resolve("INDEX.tsv"));
		List<String> columns = List.of(lines.get(0).split("\t"));
		return lines.stream().skip(1).map(line -> List.of(line.split("\t")))
				.map(row -> DynamicTest.dynamicTest(row.get(0), () -> {
					Path file = CORPUS.resolve(row.get(columns.indexOf("file")));
					if ("read".equals(row.get(columns.indexOf("expect")))) {
						int places = columns.indexOf("places");
						assertRead(file, row.subList(places, places + 4));
					} else {
						assertRefused(file, row.get(columns.indexOf("note")));
					}
				}));
	}

	@Test
	void theOtherPnetFormatIsRecognised() throws BadInputException {
		assertRead(CORPUS.resolve("its/Dekker.pnet"), List.of("22", "24", "96", "5"));
	}

	private static void assertRead(Path file, List<String> counts) throws BadInputException {
		Model model = NetFiles.read(file).model();
		BigInteger weight = total(model.net().transitions().stream().flatMap(t -> Stream.of(t.pre(), t.post())));
		assertEquals(counts, Stream.of(model.net().places().size(), model.net().transitions().size(), weight,
				total(Stream.of(model.initial().least()))).map(String::valueOf).toList());
		Nets.assertRoundTrips(model, file.toString());
	}

	private static void assertRefused(Path file, String note) {
		BadInputException refusal = assertThrows(BadInputException.class, () -> NetFiles.read(file));
		List<String> causes = CAUSES.stream().filter(note::contains).toList();
		assertTrue(!causes.isEmpty() && causes.stream().allMatch(refusal.errors().toString()::contains),
				refusal.errors().toString());
	}

	private static BigInteger total(Stream<Marking> markings) {
		return markings.flatMap(marking -> marking.toMap().values().stream()).reduce(BigInteger.ZERO, BigInteger::add);
	}
}
