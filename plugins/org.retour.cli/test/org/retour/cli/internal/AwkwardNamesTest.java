package org.retour.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.retour.cli.internal.Call.retour;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.retour.pnet.internal.Names;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

import com.google.gson.Gson;
import com.google.gson.JsonObject;

/** A ring of places, and of transitions of the same names, that mean something in one notation or another. */
class AwkwardNamesTest {

	private static final List<String> NAMES = List.of("a.b", "a_b", "C1@1", "42", "and", "place", "x|y", "a\"b", "<b>",
			"größe", "mutual", "a\\N", "&amp;", "50%", "p", "p'", ") ;", "two\nlines");

	private Path net = Path.of("");

	@BeforeEach
	void writeTheNet(@TempDir Path folder) throws IOException {
		StringBuilder text = new StringBuilder("net \"\\n(assert false)\"\n");
		for (int i = 0; i < NAMES.size(); i++) {
			text.append("place %1$s = %3$d\ntransition %1$s: 2 %1$s -> 2 %2$s\n".formatted(Names.quote(NAMES.get(i)),
					Names.quote(NAMES.get((i + 1) % NAMES.size())), i == 0 ? 2 : 0));
		}
		net = Files.writeString(folder.resolve("awkward.pnet"), text);
	}

	/** The marking with this many tokens in one place. */
	private static String arguments(int place, int count) {
		return IntStream.range(0, NAMES.size()).mapToObj(i -> " " + (i == place ? count : 0))
				.collect(Collectors.joining());
	}

	@ParameterizedTest
	@ValueSource(strings = { "--flat", "--quantifier-free" })
	void z3TellsAllPlacesApart(String option) {
		StringBuilder script = new StringBuilder(retour("compile", net, "--format", "smt2", option).expect(0).out());
		script.append(retour("compile", net, "--format", "smt2", "--set", "bottom").expect(0).out());
		for (int i = 1; i < NAMES.size(); i++) {
			script.append("(assert (mutual" + arguments(0, 2) + arguments(i, 2) + "))\n");
			script.append("(assert (not (mutual" + arguments(i - 1, 1) + arguments(i, 1) + ")))\n");
		}
		assertEquals("sat", Z3.run(script + "(assert (bottom" + arguments(1, 3) + ")) (check-sat)"));
	}

	@ParameterizedTest
	@ValueSource(strings = { "pnet", "pnml", "net", "lola" })
	void theNamesComeBackFromEachFormat(String extension) {
		Path copy = net.resolveSibling("copy." + extension);
		retour("convert", net, copy).expect(0);
		JsonObject info = retour("info", copy, "--json").expect(0).json();
		assertEquals(new Gson().toJsonTree(NAMES), info.get("places"));
		assertEquals(retour("info", net, "--json").json().get("transitions"), info.get("transitions"));
	}

	@Test
	void aMarkingThatIsPrintedCanBeTypedBack() {
		List<String> states =
				retour("class", net).expect(0).lines().stream().filter(line -> line.startsWith("  state "))
						.map(line -> line.substring(line.indexOf(": ") + 2)).toList();
		assertEquals(NAMES.size(), states.stream().distinct().count());
		states.forEach(state -> retour("query", net, "initial", state).expect(0));
	}

	@Test
	void latexHasNoNameAsMarkup() {
		String formula = retour("compile", net, "--format", "latex").expect(0).out().replaceAll("(?m)^[%&]", "");
		assertTrue(formula.contains("a\\_b"), formula);
		for (String markup : List.of("%", "&", "\\N", "<b>", "|", "\n(assert")) {
			assertFalse(formula.contains(markup), markup);
		}
	}

	@Test
	void theSvgShowsEachName() throws IOException, SAXException, ParserConfigurationException {
		assertShowsEachName(retour("class", net, "--format", "svg").expect(0).out());
	}

	@Test
	void graphvizShowsEachName() throws IOException, SAXException, ParserConfigurationException, InterruptedException {
		Path unfolding = net.resolveSibling("class.dot");
		retour("class", net, "-o", unfolding).expect(0);
		assertShowsEachName(graphviz(unfolding));
		Path drawing = net.resolveSibling("net.dot");
		retour("convert", net, drawing).expect(0);
		assertTrue(text(graphviz(drawing)).contains("<b>"));
	}

	private static String graphviz(Path file) throws IOException, InterruptedException {
		Process dot;
		try {
			dot = new ProcessBuilder("dot", "-Tsvg", file.toString()).redirectErrorStream(true).start();
		} catch (IOException absent) {
			return abort("Graphviz is not installed");
		}
		String svg = new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertEquals(0, dot.waitFor(), svg);
		// Without its document type, which a parser would go and fetch.
		return svg.substring(svg.indexOf("<svg"));
	}

	private static void assertShowsEachName(String svg) throws IOException, SAXException, ParserConfigurationException {
		String text = text(svg);
		NAMES.forEach(name -> assertTrue(text.contains("2 " + Names.quote(name)), name + " in " + text));
	}

	private static String text(String svg) throws IOException, SAXException, ParserConfigurationException {
		return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)))
				.getDocumentElement().getTextContent();
	}
}
