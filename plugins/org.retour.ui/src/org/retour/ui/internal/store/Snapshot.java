package org.retour.ui.internal.store;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Optional;

import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Diagnostic;
import org.retour.core.internal.model.Model;
import org.retour.core.internal.model.Position;
import org.retour.core.internal.model.Reading;
import org.retour.formats.internal.nets.NetFiles;

/**
 * A file as it was read at one moment.
 *
 * @param digest of its content, to tell whether it has changed since
 * @param model empty if there are errors
 * @param diagnostics the errors, or else the warnings and notes
 */
public record Snapshot(BigInteger digest, Optional<Model> model, List<Diagnostic> diagnostics) {
	static Snapshot of(NetFile file) {
		BigInteger digest = BigInteger.ZERO;
		try {
			byte[] content = file.content();
			digest = digest(content);
			Reading reading = NetFiles.read(file.name(), content);
			return new Snapshot(digest, Optional.of(reading.model()), reading.diagnostics());
		} catch (BadInputException e) {
			return new Snapshot(digest, Optional.empty(), e.errors());
		} catch (OutOfMemoryError e) {
			return new Snapshot(digest, Optional.empty(),
					List.of(new Diagnostic(Diagnostic.Severity.ERROR, Position.START, "memory ran out")));
		}
	}

	private static BigInteger digest(byte[] content) {
		try {
			return new BigInteger(MessageDigest.getInstance("SHA-256").digest(content));
		} catch (NoSuchAlgorithmException e) {
			throw new IllegalStateException("Every Java platform has SHA-256", e);
		}
	}
}
