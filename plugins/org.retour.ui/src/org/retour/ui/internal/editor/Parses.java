package org.retour.ui.internal.editor;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

import org.eclipse.jface.text.IDocument;
import org.retour.pnet.internal.PnetDocument;

/** The parse of each document's present text, made once for all who ask. For any thread. */
public final class Parses {
	private static final Map<IDocument, Parses> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

	private volatile Optional<PnetDocument> last = Optional.empty();

	private Parses() {
	}

	/** Parses if the text has changed, so the UI thread calls it only on the user's command. */
	public static PnetDocument of(IDocument document) {
		return CACHE.computeIfAbsent(document, unused -> new Parses()).parse(document.get());
	}

	/** Never parses and never waits. */
	public static Optional<PnetDocument> ifReady(IDocument document) {
		return Optional.ofNullable(CACHE.get(document)).flatMap(parses -> parses.lastIfOf(document.get()));
	}

	private Optional<PnetDocument> lastIfOf(String text) {
		return last.filter(parse -> parse.tree().text().equals(text));
	}

	private synchronized PnetDocument parse(String text) {
		PnetDocument parse = lastIfOf(text).orElseGet(() -> PnetDocument.of(text));
		last = Optional.of(parse);
		return parse;
	}
}
