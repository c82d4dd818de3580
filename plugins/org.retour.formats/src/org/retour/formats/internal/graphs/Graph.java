package org.retour.formats.internal.graphs;

import java.util.List;

/** A directed graph to be drawn. Nodes and arrows are known by their index, and a label is a list of lines. */
public record Graph(String title, List<Node> nodes, List<Arrow> arrows) {

	public Graph {
		nodes = List.copyOf(nodes);
		arrows = List.copyOf(arrows);
	}

	/** A state is a rounded box and a transition a box, around the label. A place is a circle, beside the label. */
	public enum Shape {
		STATE, PLACE, TRANSITION
	}

	/**
	 * @param marked whether the node stands out, as the state of the marking that was asked about does
	 * @param tokens what is written inside a place, which does not change the layout
	 */
	public record Node(Shape shape, List<String> label, String tooltip, boolean marked, String tokens) {

		public Node(Shape shape, List<String> label, String tooltip, boolean marked) {
			this(shape, label, tooltip, marked, "");
		}
	}

	/** The source may be the target. */
	public record Arrow(int source, int target, List<String> label) {
	}
}
