package org.retour.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

import com.microsoft.z3.Context;
import com.microsoft.z3.Native;

/** Reads printed SMT-LIB as a user's script would: the definitions, with a question appended. */
final class Z3 {

	private Z3() {
	}

	/** What the solver prints for the script. */
	static String run(String script) {
		try (Context context = new Context()) {
			return Native.evalSmtlib2String(context.nCtx(), "(set-option :timeout 60000)\n" + script).strip();
		}
	}

	/** @param connective {@code =} or {@code =>}, which must hold between the functions on all natural arguments */
	static void prove(String definitions, int arity, String connective, String left, String right) {
		String constants = IntStream.range(0, arity)
				.mapToObj(i -> "(declare-const a" + i + " Int) (assert (>= a" + i + " 0))\n")
				.collect(Collectors.joining());
		String arguments = IntStream.range(0, arity).mapToObj(i -> " a" + i).collect(Collectors.joining());
		String claim = "(" + connective + " (" + left + arguments + ") (" + right + arguments + "))";
		assertEquals("unsat", run(definitions + constants + "(assert (not " + claim + "))\n(check-sat)"), definitions);
	}
}
