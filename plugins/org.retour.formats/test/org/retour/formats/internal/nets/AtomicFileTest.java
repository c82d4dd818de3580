package org.retour.formats.internal.nets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
	@Test
	void aFailureLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
		Path file = Files.writeString(folder.resolve("out"), "old");
		assertThrows(IOException.class, () -> AtomicFile.write(file, out -> {
			out.write(new byte[100_000]);
			throw new IOException("disk full");
		}));
		assertEquals("old", Files.readString(file));
		try (Stream<Path> files = Files.list(folder)) {
			assertEquals(List.of(file), files.toList());
		}
	}

	@Test
	void aLinkAndPermissionsAreKept(@TempDir Path folder) throws IOException {
		assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "no POSIX file system");
		Path file = Files.writeString(folder.resolve("out"), "old");
		Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
		Path link = Files.createSymbolicLink(folder.resolve("link"), file);
		AtomicFile.write(link, "größe");
		assertEquals("größe", Files.readString(file));
		assertTrue(Files.isSymbolicLink(link));
		assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
	}

	@Test
	void theReasonDoesNotNameTheDraft(@TempDir Path folder) {
		assertEquals("no such file or folder", AtomicFile
				.reason(assertThrows(IOException.class, () -> AtomicFile.write(folder.resolve("absent/out"), ""))));
		assertEquals("it is a folder",
				AtomicFile.reason(assertThrows(IOException.class, () -> AtomicFile.write(folder, ""))));
	}
}
