package org.retour.ui.internal.store;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.retour.ui.internal.Workbench;

/** An easy component on a and b, and a dense one with large weights, whose Markov basis is out of reach. */
public final class EndlessNet {
	private EndlessNet() {
	}

	public static IFile file() throws CoreException {
		return Workbench.file("endless.pnet", text());
	}

	private static String text() {
		return "place a = 1, b" + IntStream.range(0, 24).mapToObj(place -> ", p" + place).collect(Collectors.joining())
				+ "\ntransition swap: a <-> b\n"
				+ IntStream.range(0, 16).mapToObj(t -> "transition t" + t + ": " + side(t, 0) + " <-> " + side(t, 1))
						.collect(Collectors.joining("\n"));
	}

	private static String side(int t, int side) {
		return IntStream.range(0, 4).mapToObj(k -> 2 + (7 * t + 11 * k * k + 5 * side) % 23 + " p"
				+ (t + (2 * k + side) * (t % 3 * 2 + 5)) % 24).collect(Collectors.joining(" + "));
	}
}
