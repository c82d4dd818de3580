package org.retour.ui.internal.bases;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.retour.ui.internal.parts.Palette;

/** Paints a staircase: the shaded region above its corners, on a grid. */
final class StaircasePlot extends Canvas {
	private static final int GAP = 6;
	private static final int DOT = 8;
	private static final int MOST_TICKS = 10;
	/** Beyond this many, corners are too close together to be marked. */
	private static final int MOST_DOTS = 100;

	private Optional<Staircase> staircase = Optional.empty();

	StaircasePlot(Composite parent) {
		super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
		addListener(SWT.Paint, event -> paint(event.gc));
	}

	void show(Optional<Staircase> next) {
		staircase = next;
		redraw();
	}

	private void paint(GC gc) {
		Palette palette = Palette.of(getParent());
		Rectangle area = getClientArea();
		gc.setBackground(palette.paper());
		gc.fillRectangle(area);
		List<Staircase.Corner> corners = staircase.map(Staircase::corners).orElse(List.of());
		if (corners.isEmpty()) {
			return;
		}
		int line = gc.stringExtent("0").y;
		Axis across = Axis.covering(corners.get(corners.size() - 1).x(), Math.min(MOST_TICKS, area.width / (4 * line)));
		Axis up = Axis.covering(corners.get(0).y(), Math.min(MOST_TICKS, area.height / (2 * line)));
		int left = 2 * GAP + IntStream.rangeClosed(0, up.ticks()).map(tick -> gc.stringExtent(up.label(tick)).x).max()
				.orElseThrow();
		Rectangle plot = new Rectangle(left, line / 2 + 2, area.width - left - line, area.height - 2 * line - GAP);
		int[] outline = outline(corners, across, up, plot);
		int[] region = Arrays.copyOf(outline, outline.length + 2);
		region[outline.length] = plot.x + plot.width;
		region[outline.length + 1] = plot.y;
		gc.setBackground(palette.blueFill());
		gc.fillPolygon(region);
		grid(gc, palette, across, up, plot);
		gc.setAntialias(SWT.ON);
		gc.setForeground(palette.blue());
		gc.setLineWidth(2);
		gc.drawPolyline(outline);
		gc.setBackground(palette.amber());
		for (int i = 2; corners.size() <= MOST_DOTS && i < outline.length; i += 4) {
			gc.fillOval(outline[i] - DOT / 2, outline[i + 1] - DOT / 2, DOT, DOT);
		}
	}

	/** Down from the top edge to each corner in turn, and out to the right edge, as x and y in alternation. */
	private static int[] outline(List<Staircase.Corner> corners, Axis across, Axis up, Rectangle plot) {
		IntStream.Builder points = IntStream.builder();
		int y = plot.y;
		for (Staircase.Corner corner : corners) {
			int x = plot.x + (int) Math.round(plot.width * across.share(corner.x()));
			points.add(x).add(y);
			y = plot.y + plot.height - (int) Math.round(plot.height * up.share(corner.y()));
			points.add(x).add(y);
		}
		return points.add(plot.x + plot.width).add(y).build().toArray();
	}

	private static void grid(GC gc, Palette palette, Axis across, Axis up, Rectangle plot) {
		int bottom = plot.y + plot.height;
		for (int tick = 0; tick <= across.ticks(); tick++) {
			int x = plot.x + Math.round((float) plot.width * tick / across.ticks());
			gc.setForeground(tick == 0 ? palette.faint() : palette.grid());
			gc.drawLine(x, plot.y, x, bottom);
			gc.setForeground(palette.faint());
			gc.drawString(across.label(tick), x - gc.stringExtent(across.label(tick)).x / 2, bottom + GAP / 2, true);
		}
		for (int tick = 0; tick <= up.ticks(); tick++) {
			int y = bottom - Math.round((float) plot.height * tick / up.ticks());
			var extent = gc.stringExtent(up.label(tick));
			gc.setForeground(tick == 0 ? palette.faint() : palette.grid());
			gc.drawLine(plot.x, y, plot.x + plot.width, y);
			gc.setForeground(palette.faint());
			gc.drawString(up.label(tick), plot.x - GAP - extent.x, y - extent.y / 2, true);
		}
	}
}
