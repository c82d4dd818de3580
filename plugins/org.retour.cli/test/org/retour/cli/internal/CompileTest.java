package org.retour.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.cli.internal.Call.retour;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonObject;

class CompileTest {

	private static final String CASES = "org.retour.cli.internal.Inputs#cases";

	private static String closedForms(Path net) throws IOException {
		return Files.readString(Path.of(net.toString().replaceFirst("pnet$", "smt2")));
	}

	private static int places(Path net) {
		return retour("info", net, "--json").expect(0).json().getAsJsonArray("places").size();
	}

	@ParameterizedTest
	@MethodSource(CASES)
	void theRelationIsTheClosedForm(Path net) throws IOException {
		String printed = retour("compile", net, "--format", "smt2").expect(0).out();
		assertFalse(printed.contains("(forall") || printed.contains("(exists") || printed.contains("check-sat"));
		Z3.prove(printed + closedForms(net), 2 * places(net), "=", "mutual", "expected-mutual");
	}

	@Test
	void swapIsOneEquationUnderItsSummary() {
		Call call = retour("compile", Inputs.example("cases/swap")).expect(0);
		assertEquals(List.of("p + q = p' + q'"), call.lines().stream().filter(line -> !line.startsWith("//")).toList());
		// For 2 places and weight 1 the bound is 6^1024.
		assertTrue(call.out().contains("Largest constant 1; the paper's bound is about 10^797."), call.out());
		assertEquals("", call.err());
	}

	@ParameterizedTest
	@ValueSource(strings = { "text", "smt2", "json", "latex" })
	void theSameInputGivesTheSameBytes(String format) throws IOException {
		for (Path net : Inputs.examples()) {
			assertEquals(retour("compile", net, "--format", format).expect(0),
					retour("compile", net, "--format", format));
		}
	}

	@Test
	void jsonHasTheStatusThePlacesAndTheWitnesses() {
		JsonObject json = retour("compile", Inputs.example("cases/parity"), "--format", "json").expect(0).json();
		assertEquals("exact", json.get("status").getAsString());
		assertEquals("[\"p\"]", json.get("places").toString());
		assertEquals(1, json.getAsJsonObject("statistics").get("witnesses").getAsInt());
		assertEquals("[{\"p\":2}]", json.getAsJsonArray("witnesses").get(0).getAsJsonObject().getAsJsonObject("lattice")
				.get("generators").toString());
	}

	@ParameterizedTest
	@ValueSource(strings = { "net Empty", "place p", "place p transition t: 0 -> 0" })
	void aNetWithNothingToDoHasEqualityAsItsRelation(String text, @TempDir Path folder) throws IOException {
		Path net = Files.writeString(folder.resolve("net.pnet"), text);
		String claim = places(net) == 0 ? "mutual" : "(and (mutual 3 3) (not (mutual 3 4)))";
		assertEquals("sat", Z3.run(
				retour("compile", net, "--format", "smt2").expect(0).out() + "(assert " + claim + ") (check-sat)"));
	}
}
