package org.retour.core.internal.math;

import org.eclipse.jdt.annotation.Nullable;

/** A linear map that replaces some unit vectors, and leaves the others as they are. */
public final class Replacements {
	private final @Nullable Vector[] images;
	private boolean isIdentity = true;

	public Replacements(int dimension) {
		images = new @Nullable Vector[dimension];
	}

	public void replace(int index, Vector image) {
		images[index] = image;
		isIdentity = false;
	}

	public Vector apply(Vector vector) {
		if (isIdentity) {
			return vector;
		}
		VectorSum sum = new VectorSum(images.length);
		for (int k = 0; k < vector.size(); k++) {
			Vector image = images[vector.indexAt(k)];
			if (image == null) {
				sum.addEntry(vector, k);
			} else {
				sum.addMultiple(image, vector, k);
			}
		}
		return sum.toVector();
	}
}
