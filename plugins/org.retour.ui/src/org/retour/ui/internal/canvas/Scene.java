package org.retour.ui.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.retour.formats.internal.graphs.Drawing;
import org.retour.formats.internal.graphs.Drawing.Box;
import org.retour.formats.internal.graphs.Drawing.Point;
import org.retour.formats.internal.graphs.TextMetrics;

/**
 * A drawing in which each item of an arrow's label, such as a transition's name, has a box of its own.
 *
 * @param captions for each arrow
 */
public record Scene(Drawing drawing, List<List<Caption>> captions) {
	private static final double REACH = 5;

	/** An item of a label, with the comma that follows it. */
	public record Caption(String text, Box box) {
	}

	/** @param items for each arrow, the items that the lines of its label list, separated by commas */
	public static Scene of(Drawing drawing, IntFunction<List<String>> items, TextMetrics metrics) {
		return new Scene(drawing, IntStream.range(0, drawing.routes().size())
				.mapToObj(arrow -> captions(drawing.graph().arrows().get(arrow).label(), items.apply(arrow),
						drawing.routes().get(arrow).label(), metrics))
				.toList());
	}

	private static List<Caption> captions(List<String> lines, List<String> items, Box label, TextMetrics metrics) {
		List<Caption> captions = new ArrayList<>();
		double y = label.y();
		for (String line : lines) {
			double left = label.centre().x() - metrics.width(line) / 2;
			for (int start = 0; start < line.length();) {
				String text = items.get(captions.size()) + (captions.size() + 1 < items.size() ? "," : "");
				captions.add(new Caption(text, new Box(left + metrics.width(line.substring(0, start)), y,
						metrics.width(text), metrics.lineHeight())));
				start += text.length() + 1;
			}
			y += metrics.lineHeight();
		}
		return captions;
	}

	/** Nodes come before captions, and captions before lines. */
	Optional<Hit> at(Point point) {
		for (int node = 0; node < drawing.nodes().size(); node++) {
			if (holds(drawing.nodes().get(node), point) || holds(drawing.nodeLabels().get(node), point)) {
				return Optional.of(new Hit.Node(node));
			}
		}
		Optional<Hit> line = Optional.empty();
		for (int arrow = 0; arrow < captions.size(); arrow++) {
			for (int caption = 0; caption < captions.get(arrow).size(); caption++) {
				if (holds(captions.get(arrow).get(caption).box(), point)) {
					return Optional.of(new Hit.Arrow(arrow, caption));
				}
			}
			if (line.isEmpty() && passes(drawing.routes().get(arrow).points(), point)) {
				line = Optional.of(new Hit.Arrow(arrow, 0));
			}
		}
		return line;
	}

	private static boolean holds(Box box, Point point) {
		return point.x() >= box.x() && point.x() <= box.x() + box.width() && point.y() >= box.y()
				&& point.y() <= box.y() + box.height();
	}

	private static boolean passes(List<Point> route, Point point) {
		for (int i = 1; i < route.size(); i++) {
			Point from = route.get(i - 1);
			double dx = route.get(i).x() - from.x();
			double dy = route.get(i).y() - from.y();
			double along = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
			double share = Math.max(0, Math.min(1, along));
			if (Math.hypot(from.x() + share * dx - point.x(), from.y() + share * dy - point.y()) <= REACH) {
				return true;
			}
		}
		return false;
	}
}
