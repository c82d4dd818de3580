package org.retour.formats.internal.nets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.formats.internal.nets.Nets.assertReads;
import static org.retour.formats.internal.nets.Nets.assertRefuses;
import static org.retour.formats.internal.nets.Nets.assertSays;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.input.InputLimits;

/** Files as other editors and systems save them. */
class SavedFilesTest {
	private static final String SAMPLES = "org.retour.formats.internal.nets.Nets#samples";
	private static final String MARK = "\uFEFF";

	@ParameterizedTest
	@MethodSource(SAMPLES)
	void everyFormatGivesTheSameNet(String name) throws IOException, BadInputException {
		String lock = "idle=3 größe | %s: 2*idle -> größe | %s: größe -> 2*idle";
		assertReads(name.endsWith(".spec") ? lock.formatted("t1", "t2") : lock.formatted("enter", "leave"), name,
				Nets.sample(name));
	}

	@ParameterizedTest
	@MethodSource(SAMPLES)
	void encodingAndLayoutChangeNothing(String name) throws IOException, BadInputException {
		String text = Nets.sample(name);
		String clean = Nets.show(Nets.read(name, text).model());
		List<byte[]> variants = new ArrayList<>();
		for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
			variants.add(text.getBytes(charset));
			variants.add((MARK + text).getBytes(charset));
		}
		variants.add((MARK + text).getBytes("UTF-32LE"));
		variants.add(text.getBytes(ISO_8859_1));
		variants.add(text.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1));
		Stream.of(text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.replace(" ", "\t"), text.strip())
				.forEach(variant -> variants.add(variant.getBytes(UTF_8)));
		for (byte[] variant : variants) {
			assertEquals(clean, Nets.show(NetFiles.read(name, variant).model()),
					"variant " + variants.indexOf(variant));
			assertTrue(new String(variant, NetFiles.charset(variant).orElseThrow()).contains("größe"));
		}
		assertEquals(clean, Nets.show(Nets.read(name.toUpperCase(Locale.ROOT), text).model()));
	}

	@Test
	void arrowsPastedFromAPaper() throws BadInputException {
		assertReads("p q | t: p -> q | u: p -> 2*q | u': 2*q -> p", "n.pnet",
				"place p, q transition t: p → q transition u: p ↔ 2 q");
	}

	@Test
	void aDoubtfulEncodingIsNamed() throws BadInputException {
		assertSays(NetFiles.read("n.net", "pl a\npl {ö}".getBytes(ISO_8859_1)).diagnostics(),
				":2:5: warning: this is not UTF-8");
		byte[] mixed = "pl {\u00C3\u00B6}\npl {ö}".getBytes(ISO_8859_1);
		assertSays(assertThrows(BadInputException.class, () -> NetFiles.read("n.net", mixed)).errors(),
				":2:5: this is not UTF-8, and");
		assertTrue(NetFiles.charset(mixed).isEmpty());
		assertRefuses("n.pnml", "<?xml version='1.0' encoding='klingon'?><pnml/>", "unknown encoding 'klingon'");
		assertRefuses("n.net", "pl p \0", "not a text file");
	}

	@Test
	void withoutAnExtensionTheOpeningDecides() throws IOException, BadInputException {
		assertEquals(2, Nets.read("stdin", Nets.sample("lock.pnml")).model().net().places().size());
		assertEquals(2, Nets.read("lock.txt", Nets.sample("lock.spec")).model().net().places().size());
		assertRefuses("n.txt", "net either", "must end in");
		assertRefuses("n.dot", "digraph {}", "must end in");
	}

	@Test
	void whatAFailedExportLeavesIsNotTakenForANetInSilence() throws BadInputException {
		assertReads("", "n.net", "", "the file is empty");
		assertReads("", "n.pnet", " \n", "the file is empty");
	}

	@Test
	void aStaleDeclarationOfLatinIsPointedOut() throws BadInputException {
		assertReads("Ã¶", "n.pnml",
				"<?xml version='1.0' encoding='ISO-8859-1'?><pnml><net><place id='ö'/></net></pnml>",
				"looks like UTF-8");
	}

	@Test
	void digitsAreLimited() throws BadInputException {
		String most = "9".repeat(InputLimits.DIGITS);
		assertReads("p=" + most, "n.net", "pl p (" + most + ")");
		assertRefuses("n.net", "pl p (" + "9".repeat(3_000_000) + ")", ":1:7: this number has 3000000 digits");
	}

	@Test
	void aFileThatIsMissingOrHugeIsBadInput(@TempDir Path folder) throws IOException {
		Path file = folder.resolve("n.net");
		assertSays(assertThrows(BadInputException.class, () -> NetFiles.read(file)).errors(), "no such file");
		try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
			sparse.setLength(InputLimits.FILE_BYTES + 1L);
		}
		assertSays(assertThrows(BadInputException.class, () -> NetFiles.read(file)).errors(), "larger than the limit");
	}
}
