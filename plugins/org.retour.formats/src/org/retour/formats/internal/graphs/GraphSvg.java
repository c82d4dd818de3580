package org.retour.formats.internal.graphs;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

import org.retour.formats.internal.formulas.Printable;
import org.retour.formats.internal.graphs.Drawing.Box;
import org.retour.formats.internal.graphs.Drawing.Point;
import org.retour.formats.internal.graphs.Drawing.Route;

/** Writes a drawing as SVG, in the font that {@link TextMetrics#MONOSPACE} measures. */
public final class GraphSvg {

	private static final String HEAD = """
			<?xml version="1.0" encoding="UTF-8"?>
			<svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"
			 font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="12" text-anchor="middle">
			<title>%3$s</title>
			<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" orient="auto">
			<path d="M0,0 L8,4 L0,8 z" fill="#555"/></marker>
			<rect width="100%%" height="100%%" fill="white"/>
			""";

	/** From the middle of a line of text down to its baseline. */
	private static final double BASELINE = 4;

	private GraphSvg() {
	}

	public static void write(Drawing drawing, Appendable out) throws IOException {
		Graph graph = drawing.graph();
		out.append(HEAD.formatted(round(drawing.width()), round(drawing.height()), escape(graph.title())));
		for (int i = 0; i < graph.arrows().size(); i++) {
			Route route = drawing.routes().get(i);
			String points = route.points().stream().map(point -> round(point.x()) + "," + round(point.y()))
					.collect(Collectors.joining(" "));
			out.append(
					"<polyline points=\"" + points + "\" fill=\"none\" stroke=\"#555\" marker-end=\"url(#tip)\"/>\n");
			label(graph.arrows().get(i).label(), route.label(), out);
		}
		for (int i = 0; i < graph.nodes().size(); i++) {
			Graph.Node node = graph.nodes().get(i);
			out.append("<g><title>" + escape(node.tooltip()) + "</title>\n" + outline(node, drawing.nodes().get(i)));
			label(node.label(), drawing.nodeLabels().get(i), out);
			label(node.tokens().isEmpty() ? List.of() : List.of(node.tokens()), drawing.nodes().get(i), out);
			out.append("</g>\n");
		}
		out.append("</svg>\n");
	}

	private static String outline(Graph.Node node, Box box) {
		long corner = switch (node.shape()) {
			case STATE -> 8;
			case PLACE -> round(box.width());
			case TRANSITION -> 0;
		};
		String paint = node.marked() ? "fill=\"#ffe9b3\" stroke=\"#9a6700\" stroke-width=\"2\""
				: "fill=\"#e8f0fb\" stroke=\"#35619f\"";
		return "<rect x=\"" + round(box.x()) + "\" y=\"" + round(box.y()) + "\" width=\"" + round(box.width())
				+ "\" height=\"" + round(box.height()) + "\" rx=\"" + corner + "\" " + paint + "/>\n";
	}

	private static void label(List<String> lines, Box box, Appendable out) throws IOException {
		Point centre = box.centre();
		for (int i = 0; i < lines.size(); i++) {
			double y = centre.y() + (i - (lines.size() - 1) / 2.0) * TextMetrics.MONOSPACE.lineHeight() + BASELINE;
			out.append("<text x=\"" + round(centre.x()) + "\" y=\"" + round(y) + "\">" + escape(lines.get(i))
					+ "</text>\n");
		}
	}

	private static long round(double length) {
		return Math.round(length);
	}

	private static String escape(String text) {
		return Printable.line(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
	}
}
