package org.retour.ui.internal.store;

import org.retour.core.internal.relation.Compilation;
import org.retour.ui.internal.contents.Contents;

/** A compilation, with what was compiled and what the views show of it. Results are compared by identity. */
public final class Compiled {
	private final Snapshot source;
	private final Compilation compilation;
	private final Contents contents;
	private final String summary;

	Compiled(Snapshot source, Compilation compilation, Contents contents, String summary) {
		this.source = source;
		this.compilation = compilation;
		this.contents = contents;
		this.summary = summary;
	}

	Snapshot source() {
		return source;
	}

	public Compilation compilation() {
		return compilation;
	}

	public Contents contents() {
		return contents;
	}

	/** A sentence that starts with "Exact" or "Partial". */
	public String summary() {
		return summary;
	}
}
