package org.retour.formats.internal.nets;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all. The content goes to a new file in the same folder, which then takes the target's
 * name in one step, so a failure leaves an existing file as it was.
 */
public final class AtomicFile {
	/** Content that is too large to be held in memory first. */
	@FunctionalInterface
	public interface Content {
		void writeTo(OutputStream out) throws IOException;
	}

	private AtomicFile() {
	}

	/** Writes the text in UTF-8. */
	public static void write(Path target, String text) throws IOException {
		write(target, text.getBytes(StandardCharsets.UTF_8));
	}

	public static void write(Path target, byte[] bytes) throws IOException {
		write(target, out -> out.write(bytes));
	}

	/** A link is followed, and an existing file keeps its permissions. */
	public static void write(Path target, Content content) throws IOException {
		if (!Files.exists(target)) {
			replace(target.toAbsolutePath(), content);
		} else if (Files.isDirectory(target)) {
			throw new FileSystemException(target.toString(), null, "it is a folder");
		} else if (!Files.isWritable(target)) {
			throw new AccessDeniedException(target.toString());
		} else if (Files.isRegularFile(target)) {
			replace(target.toRealPath(), content);
		} else {
			// A pipe or a device has no content to keep, and must not be replaced by a file.
			stream(target, StandardOpenOption.WRITE, content);
		}
	}

	/** Why reading or writing a file failed, in words that do not repeat its path. */
	public static String reason(IOException failure) {
		if (failure instanceof NoSuchFileException) {
			return "no such file or folder";
		}
		if (failure instanceof AccessDeniedException) {
			return "permission denied";
		}
		return String
				.valueOf(failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
	}

	private static void replace(Path target, Content content) throws IOException {
		// Files.createTempFile would make a file that only its owner can read.
		Path draft = target.resolveSibling(".retour-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
		try {
			stream(draft, StandardOpenOption.CREATE_NEW, content);
			PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
			if (old != null && Files.exists(target)) {
				Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
			}
			Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
		} finally {
			Files.deleteIfExists(draft);
		}
	}

	private static void stream(Path file, StandardOpenOption option, Content content) throws IOException {
		try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, option))) {
			content.writeTo(out);
		}
	}
}
