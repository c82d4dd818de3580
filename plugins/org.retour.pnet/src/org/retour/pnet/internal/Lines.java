package org.retour.pnet.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.retour.core.internal.model.Position;

/** Turns offsets into lines and columns. A line ends in LF, CR or both, and a byte-order mark takes no column. */
public final class Lines {
	private final int[] starts;

	public Lines(String text) {
		IntStream.Builder found = IntStream.builder().add(text.startsWith("\uFEFF") ? 1 : 0);
		for (int index = 0; index < text.length(); index++) {
			char character = text.charAt(index);
			if (character == '\n' || character == '\r' && !text.startsWith("\n", index + 1)) {
				found.add(index + 1);
			}
		}
		starts = found.build().toArray();
	}

	public int count() {
		return starts.length;
	}

	public Position position(int offset) {
		int match = Arrays.binarySearch(starts, offset);
		int line = match >= 0 ? match : Math.max(0, -match - 2);
		return new Position(line + 1, Math.max(0, offset - starts[line]) + 1);
	}

	/** The line break that a text uses first, so that an edit can use the same. */
	public static String delimiter(String text) {
		int feed = text.indexOf('\n');
		if (feed < 0) {
			return text.indexOf('\r') < 0 ? "\n" : "\r";
		}
		return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
	}
}
