package org.retour.benchmark.internal.probes;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.retour.core.Marking;
import org.retour.core.Net;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Z3Exception;

/** Uses a printed formula as a user would: has Z3 parse it, with a question appended. */
final class SolverProbe {
	private SolverProbe() {
	}

	/** The question is whether the start is mutually reachable with itself. */
	static String read(String formula, Net net, Marking start) {
		String counts = IntStream.range(0, net.places().size()).mapToObj(place -> " " + start.get(place))
				.collect(Collectors.joining());
		String question = counts.isEmpty() ? "mutual" : "(mutual" + counts + counts + ")";
		try (Context z3 = new Context()) {
			BoolExpr[] asserted =
					z3.parseSMTLIB2String(formula + "\n(assert " + question + ")", null, null, null, null);
			return asserted.length == 1 && asserted[0].simplify().isTrue() ? "read" : "wrong";
		} catch (Z3Exception refusal) {
			System.err.println(refusal.getMessage());
			return "rejected";
		}
	}
}
