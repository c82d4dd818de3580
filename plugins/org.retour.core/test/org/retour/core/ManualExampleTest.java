package org.retour.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;

/** The example in the manual of the API compiles, and does what its comments say. */
class ManualExampleTest {
	private static final Path ROOT = Path.of(System.getProperty("retour.root", "."));

	@Test
	void theExampleDoesWhatItSays() {
		// Places are indices: idle = 0, hold = 1, work = 2, resource = 3.
		Net net = new Net("Pool", List.of("idle", "hold", "work", "resource"),
				List.of(new Transition("take", Marking.of(1, 0, 0, 1), Marking.of(0, 1)),
						new Transition("more", Marking.of(0, 1, 0, 1), Marking.of(0, 0, 1)),
						new Transition("free", Marking.of(0, 0, 1), Marking.of(1, 0, 0, 2))));
		Questions questions = Questions.about(net);
		Progress minute = Progress.UNLIMITED.within(Duration.ofMinutes(1));

		// Are 2 idle + 3 resource and hold + work mutually reachable?
		Marking start = Marking.of(2, 0, 0, 3);
		Verdict query = questions.query(start, Marking.of(0, 1, 1), minute);
		Optional<Marking> end = query.forward().flatMap(run -> run.replay(start)); // hold + work

		// Is n idle + 3 resource bottom for every n >= 1?
		Parameter n = new Parameter("n", BigInteger.ONE);
		Verdict all = questions.bottom(new MarkingFamily(Marking.of(0, 0, 0, 3), Map.of(n, Marking.of(1))), minute);
		Answer answer = all.answer(); // NO
		BigInteger failing = all.parameters().get(n); // 3
		Optional<String> condition = all.condition(); // "n <= 2"

		assertEquals(Optional.of(Marking.of(0, 1, 1)), end);
		assertEquals(Answer.NO, answer);
		assertEquals(BigInteger.valueOf(3), failing);
		assertEquals(Optional.of("n <= 2"), condition);
	}

	@Test
	void theManualShowsThisExample() throws IOException {
		String shown = Files.readString(ROOT.resolve("docs/java-api.md")).split("```java|```")[1];
		String source =
				Files.readString(ROOT.resolve("plugins/org.retour.core/test/org/retour/core/ManualExampleTest.java"));
		assertTrue(source.replaceAll("\\s", "").contains(shown.replaceAll("\\s", "")));
	}
}
