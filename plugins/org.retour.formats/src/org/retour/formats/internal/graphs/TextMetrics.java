package org.retour.formats.internal.graphs;

/** The room that text takes in the font in which a graph will be drawn. */
public interface TextMetrics {

	/** A fixed-width font of 12 units. It needs no font system, so a layout is the same on every machine. */
	TextMetrics MONOSPACE = new TextMetrics() {
		@Override
		public double width(String line) {
			return 7.3 * line.codePoints().map(letter -> Character.isIdeographic(letter) ? 2 : 1).sum();
		}

		@Override
		public double lineHeight() {
			return 15;
		}
	};

	double width(String line);

	double lineHeight();
}
