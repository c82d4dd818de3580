package org.retour.pnet.internal.ide;

import java.util.Locale;
import java.util.Optional;

/**
 * Something that could be typed next.
 *
 * @param name what is listed, and what the typed prefix is matched against
 * @param pattern what is inserted; {@code ${x}} is a field to fill in and {@code $$} a dollar sign
 */
public record Proposal(String name, String description, String pattern, Optional<Category> category) {
	/** Neither case nor an opening quote counts. */
	public boolean matches(String prefix) {
		String bare = prefix.startsWith("\"") ? prefix.substring(1) : prefix;
		return name.toLowerCase(Locale.ROOT).startsWith(bare.toLowerCase(Locale.ROOT));
	}
}
