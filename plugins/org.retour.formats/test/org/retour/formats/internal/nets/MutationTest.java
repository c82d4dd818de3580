package org.retour.formats.internal.nets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Diagnostic;

/** A damaged file gives a net, or errors that point into the file. Nothing else may come of it. */
class MutationTest {
	private static final int ROUNDS = Integer.getInteger("retour.mutations", 400);
	/** Far above what the rounds take: it only turns a hang into a failure. */
	private static final Duration HANG = Duration.ofMinutes(10);
	private static final String SYMBOLS = "<>{}[]()\"'\\/*#&%;:,.=+-?!09 \n\r\0\u00FF\u00C3";

	@ParameterizedTest
	@MethodSource("org.retour.formats.internal.nets.Nets#samples")
	void damageGivesANetOrALocatedError(String name) throws IOException {
		String bytes = new String(Nets.sample(name).getBytes(UTF_8), ISO_8859_1);
		int read = assertTimeoutPreemptively(HANG, () -> {
			int nets = 0;
			for (int seed = 0; seed < ROUNDS; seed++) {
				Random random = new Random(seed * 7919L);
				String damaged = bytes;
				for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
					damaged = mutate(damaged, random);
				}
				nets += isNet(name, damaged, "seed " + seed + ":\n" + damaged) ? 1 : 0;
			}
			return nets;
		});
		assertTrue(read > 0 && read < ROUNDS, read + " were read");
	}

	private static boolean isNet(String name, String bytes, String origin) {
		try {
			NetFiles.read(name, bytes.getBytes(ISO_8859_1));
			return true;
		} catch (BadInputException refusal) {
			String[] lines = bytes.split("\r\n|\r|\n", -1);
			for (Diagnostic error : refusal.errors()) {
				int line = error.position().line();
				assertTrue(line >= 1 && line <= lines.length && error.position().column() >= 1, error + ", " + origin);
				assertEquals(1, error.message().lines().count(), error + ", " + origin);
			}
			return false;
		} catch (RuntimeException crash) {
			throw new AssertionError(origin, crash);
		}
	}

	private static String mutate(String text, Random random) {
		int at = random.nextInt(text.length() + 1);
		int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 40));
		int from = random.nextInt(text.length() + 1);
		String borrowed = text.substring(from, Math.min(text.length(), from + random.nextInt(30)));
		List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
		return switch (random.nextInt(12)) {
			case 0 -> text.substring(0, at);
			case 1, 2 -> text.substring(0, at) + text.substring(end);
			case 3, 4 -> text.substring(0, at) + borrowed + text.substring(end);
			case 5 -> {
				lines.remove(random.nextInt(lines.size()));
				yield String.join("\n", lines);
			}
			case 6, 7 -> {
				lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
				yield String.join("\n", lines);
			}
			default -> text.substring(0, at) + SYMBOLS.charAt(random.nextInt(SYMBOLS.length())) + text.substring(end);
		};
	}
}
