package org.retour.formats.internal.nets.pnml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.input.Findings;
import org.retour.formats.internal.nets.input.Token;

/**
 * The places, transitions and arcs of a document, freed of its pages and reference nodes.
 * <p>
 * A TAPAAL file may have several nets, the components of one model. Their nodes are called {@code component.id}, and a
 * node that has the name of a shared one is a reference to it.
 */
final class Outline {
	private static final Set<String> ARCS = Set.of("arc", "inputArc", "outputArc", "inhibitorArc", "transportArc");
	private static final Set<String> CONTENT = Set.of("page", "net", "place", "transition", "referencePlace",
			"referenceTransition", "arc", "inputArc", "outputArc", "inhibitorArc", "transportArc");
	private static final String SHARED = "shared-";

	private final Findings findings;
	private final Annotations annotations;
	private final Map<String, Node> nodes = new HashMap<>();
	private final Map<String, Reference> references = new LinkedHashMap<>();
	private final Map<String, Node> shared = new HashMap<>();
	private final List<Node> places = new ArrayList<>();
	private final List<Node> transitions = new ArrayList<>();
	private final List<Arc> arcs = new ArrayList<>();

	/** A place or a transition, with its index among those of its kind. */
	record Node(Element element, String id, String label, boolean isPlace, int index) {
	}

	/** An arc, with the prefix of the ids in its component. */
	record Arc(Element element, String prefix) {
	}

	private record Reference(Element element, String target) {
	}

	Outline(Findings findings, Annotations annotations) {
		this.findings = findings;
		this.annotations = annotations;
	}

	List<Node> places() {
		return places;
	}

	List<Node> transitions() {
		return transitions;
	}

	List<Arc> arcs() {
		return arcs;
	}

	/** The node at the arc's {@code source} or {@code target}. */
	Node end(Arc arc, String side) throws BadInputException {
		Token id = arc.element().required(side);
		Node node = nodes.get(arc.prefix() + id.text());
		if (node == null) {
			throw new BadInputException(id.position(), "the arc's " + side + " " + id.quoted() + " does not exist");
		}
		return node;
	}

	void collect(Element root, List<Element> nets) throws BadInputException {
		for (Element child : root.children()) {
			if (child.name().startsWith(SHARED)) {
				String name = child.required("name").text();
				shared.put(child.name().substring(SHARED.length()) + " " + name, add(child, name, name));
			}
		}
		for (Element net : nets) {
			page(net, nets.size() > 1 ? net.required("id").text() + "." : "");
		}
		for (String id : references.keySet()) {
			resolve(id);
		}
	}

	private void page(Element page, String prefix) throws BadInputException {
		annotations.check(page, CONTENT);
		for (Element child : page.children()) {
			String kind = child.name();
			if ("page".equals(kind)) {
				page(child, prefix);
			} else if ("net".equals(kind)) {
				findings.error(child.position(), "the " + page.describe()
						+ " holds a subprocess, and hierarchical nets are not read: export the net flattened");
			} else if (ARCS.contains(kind)) {
				arcs.add(new Arc(child, prefix));
			} else if (CONTENT.contains(kind)) {
				node(child, prefix);
			}
		}
	}

	private void node(Element element, String prefix) throws BadInputException {
		String id = prefix + element.required("id").text();
		if (element.name().startsWith("reference")) {
			requireNew(element, id);
			annotations.check(element, Set.of());
			references.put(id, new Reference(element, prefix + element.required("ref").text()));
			return;
		}
		String label = element.label("name").map(Token::text).orElse("");
		Node original = shared.get(element.name() + " " + (label.isEmpty() ? element.attribute("id") : label));
		if (original == null) {
			add(element, id, label.isEmpty() ? "" : prefix + label);
		} else if (nodes.get(id) != original) {
			requireNew(element, id);
			nodes.put(id, original);
		}
	}

	private Node add(Element element, String id, String label) throws BadInputException {
		requireNew(element, id);
		boolean isPlace = element.name().endsWith("place");
		List<Node> kind = isPlace ? places : transitions;
		Node node = new Node(element, id, label, isPlace, kind.size());
		kind.add(node);
		nodes.put(id, node);
		return node;
	}

	private void requireNew(Element element, String id) throws BadInputException {
		if (nodes.containsKey(id) || references.containsKey(id)) {
			throw new BadInputException(element.position(), "the id " + Findings.quote(id) + " is used twice");
		}
	}

	/** Follows a chain of references and enters all of it, so that no link is followed twice. */
	private void resolve(String start) throws BadInputException {
		Set<String> chain = new LinkedHashSet<>();
		List<Element> links = new ArrayList<>();
		String id = start;
		Node node = nodes.get(id);
		while (node == null) {
			Reference link = references.get(id);
			if (link == null || !chain.add(id)) {
				Element last = links.get(links.size() - 1);
				throw new BadInputException(last.position(), "the " + last.describe() + " refers to "
						+ Findings.quote(id)
						+ (link == null ? ", which does not exist" : ", in a cycle of references"));
			}
			links.add(link.element());
			id = link.target();
			node = nodes.get(id);
		}
		for (Element link : links) {
			if ("referencePlace".equals(link.name()) != node.isPlace()) {
				throw new BadInputException(link.position(),
						"the " + link.describe() + " leads to the " + node.element().describe());
			}
		}
		for (String link : chain) {
			nodes.put(link, node);
		}
	}
}
