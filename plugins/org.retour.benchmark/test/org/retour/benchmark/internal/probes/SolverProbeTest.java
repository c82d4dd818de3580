package org.retour.benchmark.internal.probes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.retour.core.Marking;
import org.retour.core.Net;

class SolverProbeTest {
	@Test
	void z3TellsAFormulaFromWhatIsNone() {
		Net net = new Net("n", List.of("p"), List.of());
		String head = "(define-fun mutual ((x Int) (y Int)) Bool ";
		assertEquals("read", SolverProbe.read(head + "(= x y))", net, Marking.of(2)));
		assertEquals("wrong", SolverProbe.read(head + "(< x y))", net, Marking.of(2)));
		assertEquals("rejected", SolverProbe.read(head + "(= x z))", net, Marking.of(2)));
	}
}
