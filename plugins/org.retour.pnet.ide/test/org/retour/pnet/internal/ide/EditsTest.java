package org.retour.pnet.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.retour.pnet.internal.Edit;
import org.retour.pnet.internal.PnetDocument;
import org.retour.pnet.internal.Span;

class EditsTest {
	private static Declared declared(String text, String at) {
		return Declared.at(PnetDocument.of(text).tree(), text.indexOf(at)).orElseThrow();
	}

	private static List<String> fixed(String text, String at) {
		return Fix.at(PnetDocument.of(text), text.indexOf(at)).stream()
				.map(fix -> Edit.apply(List.of(fix.edit()), text)).toList();
	}

	private static String toggled(String text) {
		return Edit.apply(Comments.toggle(text, new Span(0, text.length())), text);
	}

	@Test
	void renamingSparesCommentsAndTransitionsOfTheSameName() {
		String text = "place p // p\ntransition p: 2p -> \"p\"";
		assertEquals("place \"top\" // p\ntransition p: 2\"top\" -> \"top\"",
				Edit.apply(declared(text, "\"p\"").rename("top"), text));
	}

	@Test
	void renamingKeepsNamesApartWhenQuotesGo() {
		String text = "param n place\"a b\"marking m = n\"a b\"";
		assertEquals("param n place c marking m = n c", Edit.apply(declared(text, "a b").rename("c"), text));
	}

	@Test
	void renamingRefusesClashesAndBrokenUses() {
		String text = "param n place p, q transition go: p <-> p transition x': p -> p transition t: q ->";
		assertEquals(Optional.of("'n' is already declared."), declared(text, "p,").objectionTo("n"));
		assertEquals(Optional.empty(), declared(text, "p,").objectionTo("go"));
		assertTrue(declared(text, "go").objectionTo("x").isPresent());
		assertTrue(declared(text, "x'").objectionTo("go'").isPresent());
		assertTrue(declared(text, "q ").objectionTo("r").orElseThrow().contains("syntax error"));
	}

	@Test
	void aMissingPlaceIsDeclaredLast() {
		assertEquals(List.of("place a place lock = 1, lokc // c\ncheck top lokc",
				"place a place lock = 1 // c\ncheck top lock"),
				fixed("place a place lock = 1 // c\ncheck top lokc", "lokc"));
	}

	@Test
	void theFirstOfItsKindGetsALine() {
		assertEquals(List.of("net N\r\nplace \"a b\"\r\ncheck top \"a b\""),
				fixed("net N\r\ncheck top \"a b\"", "a b"));
		assertEquals(List.of("param k\nplace p = k"), fixed("place p = k", "k"));
	}

	@Test
	void togglingCommentsTwiceRestoresTheText() {
		String text = "place a,\r\n\r\n\t// why\r\n\tb";
		assertEquals("// place a,\r\n\r\n// \t// why\r\n// \tb", toggled(text));
		assertEquals(text, toggled(toggled(text)));
	}
}
