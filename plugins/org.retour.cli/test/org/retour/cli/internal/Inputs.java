package org.retour.cli.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that the tests read. */
final class Inputs {

	static final Path ROOT = Path.of(System.getProperty("retour.root", "."));
	private static final Path CORPUS = ROOT.resolve("../shared/corpus");

	private Inputs() {
	}

	static Path example(String name) {
		return ROOT.resolve("examples").resolve(name + ".pnet");
	}

	static List<Path> examples() throws IOException {
		return nets("examples");
	}

	/** Each has its relation and its bottom set in closed form, in an SMT-LIB file of the same name. */
	static List<Path> cases() throws IOException {
		return nets("examples/cases");
	}

	static boolean hasCorpus() {
		return Files.isDirectory(CORPUS);
	}

	/** Skips the test if the corpus is not beside the checkout. */
	static Path corpus(String file) {
		assumeTrue(hasCorpus(), "no corpus");
		return CORPUS.resolve(file);
	}

	private static List<Path> nets(String folder) throws IOException {
		try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
			return files.filter(file -> file.toString().endsWith(".pnet")).sorted().toList();
		}
	}
}
