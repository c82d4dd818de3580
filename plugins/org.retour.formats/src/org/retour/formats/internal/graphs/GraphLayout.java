package org.retour.formats.internal.graphs;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.retour.core.internal.limits.Budget;
import org.retour.formats.internal.graphs.Drawing.Box;
import org.retour.formats.internal.graphs.Drawing.Point;
import org.retour.formats.internal.graphs.Drawing.Route;

/** Lays a graph out with ELK's layered algorithm. No other class loads ELK. */
public final class GraphLayout {

	private static final double PADDING = 8;
	private static final double DIAMETER = 36;
	private static final int LARGE = 150;

	static {
		// Under OSGi, ELK's service loader does not see the algorithm's bundle.
		LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
	}

	private GraphLayout() {
	}

	/** From top to bottom. */
	public static Drawing of(Graph graph, TextMetrics metrics, Budget budget) {
		return of(graph, metrics, Direction.DOWN, budget);
	}

	/**
	 * From top to bottom, unless the graph is small and would be drawn larger from left to right.
	 *
	 * @param aspect the width of the frame that the drawing is to fit, over its height
	 */
	public static Drawing of(Graph graph, TextMetrics metrics, double aspect, Budget budget) {
		Drawing down = of(graph, metrics, budget);
		if (graph.arrows().size() > LARGE) {
			return down;
		}
		Drawing right = of(graph, metrics, Direction.RIGHT, budget);
		return Math.max(right.width() / aspect, right.height()) < Math.max(down.width() / aspect, down.height()) ? right
				: down;
	}

	private static Drawing of(Graph graph, TextMetrics metrics, Direction direction, Budget budget) {
		ElkNode root = ElkGraphUtil.createGraph();
		root.setProperty(CoreOptions.DIRECTION, direction);
		configure(root, graph);
		List<ElkNode> nodes = graph.nodes().stream().map(node -> add(root, node, metrics)).toList();
		List<ElkEdge> edges = graph.arrows().stream().map(arrow -> add(nodes, arrow, metrics)).toList();
		new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor() {
			@Override
			public boolean isCanceled() {
				return budget.progress().isCancelled();
			}
		});
		budget.check();
		return new Drawing(graph, root.getWidth(), root.getHeight(), nodes.stream().map(GraphLayout::box).toList(),
				nodes.stream().map(GraphLayout::labelBox).toList(), edges.stream().map(GraphLayout::route).toList());
	}

	private static void configure(ElkNode root, Graph graph) {
		// Nodes come in the order of a search from the start, so the arrows to turn round are those that lead back.
		root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
		root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 2 * PADDING);
		root.setProperty(CoreOptions.SPACING_NODE_NODE, 3 * PADDING);
		root.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 3 * PADDING);
		root.setProperty(CoreOptions.SPACING_EDGE_LABEL, PADDING / 2);
		if (graph.arrows().size() > LARGE) {
			root.setProperty(LayeredOptions.THOROUGHNESS, 1);
		}
	}

	private static ElkNode add(ElkNode root, Graph.Node node, TextMetrics metrics) {
		ElkNode shape = ElkGraphUtil.createNode(root);
		double height = Math.max(1, node.label().size()) * metrics.lineHeight() + 2 * PADDING;
		double width = width(node.label(), metrics) + 2 * PADDING;
		if (node.shape() == Graph.Shape.PLACE) {
			shape.setDimensions(DIAMETER, DIAMETER);
			shape.setProperty(CoreOptions.NODE_LABELS_PLACEMENT,
					root.getProperty(CoreOptions.DIRECTION) == Direction.DOWN
							? EnumSet.of(NodeLabelPlacement.OUTSIDE, NodeLabelPlacement.H_RIGHT,
									NodeLabelPlacement.V_CENTER)
							: NodeLabelPlacement.outsideBottomCenter());
			label(shape, node.label(), metrics);
		} else {
			shape.setDimensions(Math.max(width, height), height);
		}
		return shape;
	}

	private static ElkEdge add(List<ElkNode> nodes, Graph.Arrow arrow, TextMetrics metrics) {
		ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(arrow.source()), nodes.get(arrow.target()));
		label(edge, arrow.label(), metrics);
		return edge;
	}

	private static void label(ElkGraphElement element, List<String> lines, TextMetrics metrics) {
		if (!lines.isEmpty()) {
			// ELK passes over a label with no text, and needs no more than the size of the others.
			ElkGraphUtil.createLabel("label", element).setDimensions(width(lines, metrics),
					lines.size() * metrics.lineHeight());
		}
	}

	private static Box labelBox(ElkNode node) {
		if (node.getLabels().isEmpty()) {
			return box(node);
		}
		ElkLabel label = node.getLabels().get(0);
		return new Box(node.getX() + label.getX(), node.getY() + label.getY(), label.getWidth(), label.getHeight());
	}

	private static double width(List<String> lines, TextMetrics metrics) {
		return Math.ceil(lines.stream().mapToDouble(metrics::width).max().orElse(0));
	}

	private static Box box(ElkShape shape) {
		return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
	}

	/** ELK ends a route on a node's box. A place, the only node with a label of its own, is the circle in that box. */
	private static void touch(List<Point> points, int end, int neighbour, ElkNode node) {
		if (!node.getLabels().isEmpty()) {
			Point centre = box(node).centre();
			double dx = points.get(end).x() - centre.x();
			double dy = points.get(end).y() - centre.y();
			boolean level = Math.abs(points.get(end).y() - points.get(neighbour).y()) < 1;
			double reach = Math.sqrt(Math.max(0, DIAMETER * DIAMETER / 4 - (level ? dy * dy : dx * dx)));
			points.set(end, new Point(centre.x() + (level ? Math.copySign(reach, dx) : dx),
					centre.y() + (level ? dy : Math.copySign(reach, dy))));
		}
	}

	private static Route route(ElkEdge edge) {
		List<Point> points = new ArrayList<>();
		for (ElkEdgeSection section : edge.getSections()) {
			points.add(new Point(section.getStartX(), section.getStartY()));
			section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
			points.add(new Point(section.getEndX(), section.getEndY()));
		}
		touch(points, 0, 1, (ElkNode) edge.getSources().get(0));
		touch(points, points.size() - 1, points.size() - 2, (ElkNode) edge.getTargets().get(0));
		return new Route(points, edge.getLabels().isEmpty() ? new Box(0, 0, 0, 0) : box(edge.getLabels().get(0)));
	}
}
