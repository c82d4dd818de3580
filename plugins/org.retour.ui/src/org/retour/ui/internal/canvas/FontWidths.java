package org.retour.ui.internal.canvas;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.retour.formats.internal.graphs.TextMetrics;

/** The widths of a font's letters, measured once on the UI thread so that a layout can use them in a job. */
final class FontWidths implements TextMetrics {
	private static final int MEASURED = 128;
	/** A run of one letter shows the fraction of a pixel that a single one hides. */
	private static final int RUN = 8;

	private final double[] widths = new double[MEASURED];
	private final double lineHeight;

	FontWidths(Control control) {
		GC gc = new GC(control);
		gc.setAdvanced(true);
		gc.setFont(control.getFont());
		for (char letter = ' '; letter < MEASURED - 1; letter++) {
			widths[letter] = gc.stringExtent(String.valueOf(letter).repeat(RUN)).x / (double) RUN;
		}
		lineHeight = gc.stringExtent("M").y;
		gc.dispose();
	}

	/** Any other letter is taken to be rather wide. */
	@Override
	public double width(String line) {
		return line.codePoints().mapToDouble(letter -> letter < MEASURED ? widths[letter]
				: letter < Character.codePointOf("CJK RADICAL REPEAT") ? widths['O'] : lineHeight).sum();
	}

	@Override
	public double lineHeight() {
		return lineHeight;
	}
}
