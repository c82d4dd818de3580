package org.retour.formats.internal.graphs;

import java.util.List;

/**
 * A graph with boxes for each node and its label, and a route for each arrow, in the graph's order. The origin is at
 * the top left.
 */
public record Drawing(Graph graph, double width, double height, List<Box> nodes, List<Box> nodeLabels,
		List<Route> routes) {

	/** A point of the drawing. */
	public record Point(double x, double y) {
	}

	/** A rectangle, by its top left corner and its size. */
	public record Box(double x, double y, double width, double height) {

		public Point centre() {
			return new Point(x + width / 2, y + height / 2);
		}
	}

	/** A line through the points, from source to target. The label's box has no size if there is no label. */
	public record Route(List<Point> points, Box label) {
	}
}
