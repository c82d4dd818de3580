package org.retour.benchmark.internal.families;

import java.math.BigInteger;
import java.util.Locale;

/** Tokens go one way in batches of w and come back in batches of w + 1. With fewer than 2w they can get stuck. */
record Weights() implements Family {
	@Override
	public String name() {
		return "weights";
	}

	@Override
	public int usual() {
		return 10;
	}

	@Override
	public String declarations(int w) {
		return String.format(Locale.ROOT, """
				place here = %3$d, there
				transition go: %1$d here -> %1$d there
				transition back: %2$d there -> %2$d here
				""", w, w + 1, 2 * w);
	}

	/** Each step adds w to {@code there}, modulo 2w + 1, and so visits every remainder. */
	@Override
	public BigInteger classSize(int w) {
		return BigInteger.valueOf(2L * w + 1);
	}

	@Override
	public boolean isReversible() {
		return true;
	}
}
