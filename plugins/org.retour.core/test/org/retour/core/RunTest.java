package org.retour.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

/** Replaying powers in one step must agree with firing them one transition at a time. */
class RunTest {
	@Test
	void replayAgreesWithTheTokenGame() {
		Set<Boolean> outcomes = new HashSet<>();
		for (int seed = 0; seed < 3000; seed++) {
			Random random = new Random(seed * 0x9E3779B97F4A7C15L);
			Run run = run(random, 3);
			Marking start = Marking.of(random.nextInt(12), random.nextInt(12));
			List<Transition> firings = firings(run).toList();
			Optional<Marking> end = Optional.of(start);
			for (Transition transition : firings) {
				end = end.filter(at -> at.covers(transition.pre()))
						.map(at -> at.minus(transition.pre()).plus(transition.post()));
			}
			assertEquals(end, run.replay(start), "Seed " + seed);
			assertEquals(BigInteger.valueOf(firings.size()), run.length());
			outcomes.add(end.isPresent());
		}
		assertEquals(Set.of(true, false), outcomes);
	}

	private static Run run(Random random, int depth) {
		List<Run.Step> steps = new ArrayList<>();
		for (int count = random.nextInt(4); count > 0; count--) {
			steps.add(depth > 0 && random.nextBoolean()
					? new Run.Repeat(BigInteger.valueOf(1 + random.nextInt(4)), run(random, depth - 1))
					: new Run.Fire(new Transition("t", Marking.of(random.nextInt(4), random.nextInt(4)),
							Marking.of(random.nextInt(4), random.nextInt(4)))));
		}
		return new Run(steps);
	}

	private static Stream<Transition> firings(Run run) {
		return run.steps().stream()
				.flatMap(step -> step instanceof Run.Repeat repeat
						? Collections.nCopies(repeat.count().intValue(), repeat.body()).stream()
								.flatMap(RunTest::firings)
						: Stream.of(((Run.Fire) step).transition()));
	}
}
