package org.retour.benchmark.internal.families;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.retour.formats.internal.nets.AtomicFile;

/** The families as a folder of nets with an index, like any other that the benchmark takes. */
public final class FamilyFolder {
	private FamilyFolder() {
	}

	public static void write(Path folder) throws IOException {
		Files.createDirectories(folder);
		StringBuilder index = new StringBuilder("name\tfile\tclass_size\treversible\n");
		for (Family family : Family.ALL) {
			for (int size : family.sizes()) {
				String name = family.name() + "-" + size;
				AtomicFile.write(folder.resolve(name + ".pnet"),
						"net \"" + name + "\"\n\n" + family.declarations(size));
				index.append(
						name + "\t" + name + ".pnet\t" + family.classSize(size) + "\t" + family.isReversible() + "\n");
			}
		}
		AtomicFile.write(folder.resolve("INDEX.tsv"), index.toString());
	}
}
