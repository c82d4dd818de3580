package org.retour.ui.internal.canvas;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.retour.formats.internal.graphs.Drawing;
import org.retour.formats.internal.graphs.Drawing.Box;
import org.retour.formats.internal.graphs.Drawing.Point;
import org.retour.formats.internal.graphs.Graph;
import org.retour.ui.internal.parts.Palette;

/** Paints a figure once. It leaves out what is out of sight, and text that would be too small to read. */
final class Painter {
	private static final double SMALLEST_TEXT = 0.3;
	private static final double CORNER = 9;
	private static final double TIP_LENGTH = 9;
	private static final double TIP_WIDTH = 3.5;
	private static final int STATE_ARC = 16;
	private static final int DOT = 7;
	private static final int MOST_DOTS = 5;
	private static final int MOST_DIGITS = 4;

	private final GC gc;
	private final Figure figure;
	private final Drawing drawing;
	private final Palette palette;
	private final Viewport viewport;
	private final Box visible;

	Painter(GC gc, Figure figure, Palette palette, Viewport viewport, Rectangle area) {
		this.gc = gc;
		this.figure = figure;
		this.palette = palette;
		this.viewport = viewport;
		drawing = figure.scene().drawing();
		visible = viewport.toDrawing(area);
	}

	/** @param hovered the element under the mouse, whose lines are traced so that the eye can follow them */
	void paint(Optional<Hit> hovered) {
		Transform transform = new Transform(gc.getDevice());
		try {
			gc.setAdvanced(true);
			gc.setAntialias(SWT.ON);
			gc.getTransform(transform);
			transform.translate((float) viewport.left(), (float) viewport.top());
			transform.scale((float) viewport.scale(), (float) viewport.scale());
			gc.setTransform(transform);
			List<Tone> tones = IntStream.range(0, drawing.routes().size()).mapToObj(this::tone).toList();
			// What stands out is painted last, so that no plain line runs over it.
			for (Tone tone : List.of(Tone.PLAIN, Tone.ACTIVE, Tone.SELECTED)) {
				IntStream.range(0, tones.size()).filter(arrow -> tones.get(arrow) == tone)
						.forEach(arrow -> arrow(arrow, tone, false));
			}
			hovered.ifPresent(element -> IntStream.range(0, tones.size()).filter(arrow -> belongs(arrow, element))
					.forEach(arrow -> arrow(arrow, tones.get(arrow), true)));
			IntStream.range(0, drawing.nodes().size()).forEach(this::node);
		} finally {
			gc.setTransform(null);
			transform.dispose();
		}
	}

	private boolean belongs(int arrow, Hit element) {
		Graph.Arrow ends = drawing.graph().arrows().get(arrow);
		return element instanceof Hit.Node node ? ends.source() == node.index() || ends.target() == node.index()
				: ((Hit.Arrow) element).index() == arrow;
	}

	private Tone tone(int arrow) {
		return IntStream.range(0, Math.max(1, figure.scene().captions().get(arrow).size()))
				.mapToObj(caption -> figure.tone(new Hit.Arrow(arrow, caption))).filter(tone -> tone != Tone.PLAIN)
				.findFirst().orElse(Tone.PLAIN);
	}

	private Color stroke(Tone tone, Color plain) {
		return tone == Tone.PLAIN ? plain : tone == Tone.ACTIVE ? palette.green() : palette.amber();
	}

	private Color fill(Tone tone, Color plain) {
		return tone == Tone.PLAIN ? plain : tone == Tone.ACTIVE ? palette.greenFill() : palette.amberFill();
	}

	private void arrow(int arrow, Tone tone, boolean traced) {
		List<Point> points = drawing.routes().get(arrow).points();
		if (IntStream.range(1, points.size()).anyMatch(i -> isVisible(span(points.get(i - 1), points.get(i))))) {
			Color colour = stroke(tone, traced ? palette.blue() : palette.faint());
			gc.setForeground(colour);
			gc.setBackground(colour);
			gc.setLineWidth(tone == Tone.PLAIN && !traced ? 1 : 2);
			line(points);
			tip(points.get(points.size() - 2), points.get(points.size() - 1));
			if (figure.isTwoWay(arrow)) {
				tip(points.get(1), points.get(0));
			}
		}
		List<Scene.Caption> captions = figure.scene().captions().get(arrow);
		for (int i = 0; i < captions.size(); i++) {
			Box box = captions.get(i).box();
			Tone own = figure.tone(new Hit.Arrow(arrow, i));
			if (own != Tone.PLAIN) {
				gc.setBackground(fill(own, palette.paper()));
				gc.fillRoundRectangle(round(box.x() - 2), round(box.y()), round(box.width() + 4), round(box.height()),
						DOT, DOT);
			}
			text(List.of(captions.get(i).text()), box);
		}
	}

	/** With round corners. */
	private void line(List<Point> points) {
		Path path = new Path(gc.getDevice());
		path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
		for (int i = 1; i < points.size() - 1; i++) {
			Point corner = points.get(i);
			Point in = towards(corner, points.get(i - 1));
			Point out = towards(corner, points.get(i + 1));
			path.lineTo((float) in.x(), (float) in.y());
			path.cubicTo((float) (in.x() + corner.x()) / 2, (float) (in.y() + corner.y()) / 2,
					(float) (out.x() + corner.x()) / 2, (float) (out.y() + corner.y()) / 2, (float) out.x(),
					(float) out.y());
		}
		path.lineTo((float) points.get(points.size() - 1).x(), (float) points.get(points.size() - 1).y());
		gc.drawPath(path);
		path.dispose();
	}

	private void tip(Point before, Point end) {
		double angle = Math.atan2(end.y() - before.y(), end.x() - before.x());
		Point base = new Point(end.x() - TIP_LENGTH * Math.cos(angle), end.y() - TIP_LENGTH * Math.sin(angle));
		Path tip = new Path(gc.getDevice());
		tip.moveTo((float) end.x(), (float) end.y());
		for (double side : new double[] { TIP_WIDTH, -TIP_WIDTH }) {
			tip.lineTo((float) (base.x() + side * Math.sin(angle)), (float) (base.y() - side * Math.cos(angle)));
		}
		tip.close();
		gc.fillPath(tip);
		tip.dispose();
	}

	private static Point towards(Point from, Point to) {
		double share = Math.min(0.5, CORNER / Math.hypot(to.x() - from.x(), to.y() - from.y()));
		return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
	}

	private void node(int index) {
		Box box = drawing.nodes().get(index);
		Graph.Node node = drawing.graph().nodes().get(index);
		if (isVisible(box)) {
			Tone tone = figure.tone(new Hit.Node(index));
			boolean transition = node.shape() == Graph.Shape.TRANSITION;
			gc.setForeground(stroke(tone, transition ? palette.faint() : palette.blue()));
			gc.setBackground(fill(tone, transition ? palette.greyFill() : palette.blueFill()));
			gc.setLineWidth(tone == Tone.PLAIN ? 1 : 2);
			int arc = transition ? 0 : node.shape() == Graph.Shape.STATE ? STATE_ARC : round(box.width());
			gc.fillRoundRectangle(round(box.x()), round(box.y()), round(box.width()), round(box.height()), arc, arc);
			gc.drawRoundRectangle(round(box.x()), round(box.y()), round(box.width()), round(box.height()), arc, arc);
			tokens(figure.tokens(index), box);
		}
		text(node.label(), drawing.nodeLabels().get(index));
	}

	/** A few as dots, more as a number, and very many as their order of magnitude. */
	private void tokens(BigInteger count, Box box) {
		if (count.compareTo(BigInteger.valueOf(MOST_DOTS)) > 0) {
			String digits = count.toString();
			text(List.of(digits.length() <= MOST_DIGITS ? digits : digits.charAt(0) + "e" + (digits.length() - 1)),
					box);
			return;
		}
		int dots = count.intValueExact();
		double radius = dots == 1 ? 0 : DOT * (0.5 + dots / 7.0);
		gc.setBackground(palette.ink());
		for (int i = 0; i < dots; i++) {
			double angle = 2 * Math.PI * i / dots + (dots % 2 == 1 ? -Math.PI / 2 : dots == 2 ? 0 : Math.PI / 4);
			gc.fillOval(round(box.centre().x() + radius * Math.cos(angle) - DOT / 2.0),
					round(box.centre().y() + radius * Math.sin(angle) - DOT / 2.0), DOT, DOT);
		}
	}

	private void text(List<String> lines, Box box) {
		if (viewport.scale() >= SMALLEST_TEXT && isVisible(box)) {
			gc.setForeground(palette.ink());
			for (int i = 0; i < lines.size(); i++) {
				var extent = gc.stringExtent(lines.get(i));
				gc.drawString(lines.get(i), round(box.centre().x() - extent.x / 2.0),
						round(box.centre().y() + (i - lines.size() / 2.0) * extent.y), true);
			}
		}
	}

	private static Box span(Point one, Point other) {
		return new Box(Math.min(one.x(), other.x()), Math.min(one.y(), other.y()), Math.abs(one.x() - other.x()),
				Math.abs(one.y() - other.y()));
	}

	private boolean isVisible(Box box) {
		return box.x() <= visible.x() + visible.width() && visible.x() <= box.x() + box.width()
				&& box.y() <= visible.y() + visible.height() && visible.y() <= box.y() + box.height();
	}

	private static int round(double length) {
		return (int) Math.round(length);
	}
}
