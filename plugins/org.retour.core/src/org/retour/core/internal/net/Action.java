package org.retour.core.internal.net;

import org.retour.core.internal.math.Vector;

/** A transition without its name: the paper's pair of configurations. */
public record Action(Vector pre, Vector post) {
	/** What firing adds to a marking. */
	public Vector displacement() {
		return post.minus(pre);
	}

	public Action reversed() {
		return new Action(post, pre);
	}
}
