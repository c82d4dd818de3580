package org.retour.formats.internal.nets.pnml;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.input.Findings;

/**
 * Judges all that an element holds besides the net's structure. PNML lets an editor add any label, and a label may
 * change the firing rule. So each must be known to be harmless or to be about time, and any other is refused.
 */
record Annotations(Findings findings) {
	private static final Set<String> HARMLESS = Set.of("name", "label", "description", "comment", "note", "orientation",
			"tagged", "finalMarking", "player");
	private static final Set<String> CONTAINERS = Set.of("pnml", "module", "net", "page");
	private static final Set<String> HARMLESS_IN_CONTAINERS = Set.of("labels", "stategroup", "finalmarkings", "token",
			"tokenclass", "definition", "query", "k-bound");
	private static final Set<String> TIMING = Set.of("rate", "rateparameter", "rateParameter", "timed", "delay",
			"infiniteServer", "interval", "time", "invariant", "urgent", "distribution", "custom_distribution",
			"initialMarkingAge");
	private static final Set<String> COLOURS = Set.of("hlinitialMarking", "hlinscription", "declaration", "condition",
			"guard", "variables", "readVariable", "writeVariable", "transformation", "structure");
	/** Most attributes are about layout and cannot all be listed. These would be about counts. */
	private static final Pattern COUNTING = Pattern
			.compile("(?!initialMarking$)(?i)(initial_?)?(marking|tokens?)|multiplicity|cardinality|bound");
	/** Values with which editors say that a feature is not used. */
	private static final Pattern UNUSED = Pattern.compile("(?i)false|0|0\\.0|<\\s*inf");

	static boolean isUsed(String value) {
		return !value.isEmpty() && !UNUSED.matcher(value).matches();
	}

	/** @param understood the children that the caller reads itself */
	void check(Element owner, Set<String> understood) throws BadInputException {
		for (Element child : owner.children()) {
			String name = child.name();
			boolean harmless = HARMLESS.contains(name)
					|| CONTAINERS.contains(owner.name()) && HARMLESS_IN_CONTAINERS.contains(name);
			if (!understood.contains(name) && !harmless) {
				judge(owner, child);
			}
		}
		for (String key : new TreeSet<>(owner.attributes().keySet())) {
			judgeAttribute(owner, key);
		}
	}

	/** Makes sure that the node's label says nothing besides its value. */
	void checkLabel(Element node, String key) throws BadInputException {
		for (Element label : node.children(key)) {
			for (Element child : label.children()) {
				if (!child.isValue() || !child.children().isEmpty()) {
					judge(node, child);
				}
			}
		}
	}

	private void judge(Element owner, Element child) throws BadInputException {
		String name = child.name();
		if ("toolspecific".equals(name)) {
			new ToolData(owner, findings).check(child);
		} else if ("feature".equals(name)) {
			// TAPAAL gives every transition a distribution, and says here whether they count.
			if (isUsed(child.attribute("isStochastic"))) {
				findings.dropTiming(child.position());
			}
		} else if (TIMING.contains(name)) {
			if (child.value().isEmpty() || isUsed(child.value())) {
				findings.dropTiming(child.position());
			}
		} else if (!COLOURS.contains(name)) {
			unknown("element <" + name + ">", owner, child);
		} else if (!child.isBlank() && !("declaration".equals(name) && DotSort.isAllThatIsDeclared(child))) {
			refuseColours(owner, child);
		}
	}

	void refuseColours(Element owner, Element label) {
		findings.refuse(label.position(), "colours (<" + label.name() + "> in " + owner.describe() + ")");
	}

	private void judgeAttribute(Element owner, String key) {
		String value = owner.attribute(key);
		if (TIMING.contains(key) && isUsed(value) && !"distribution".equals(key)) {
			findings.dropTiming(owner.position());
		} else if ("guard".equals(key) && !value.matches("|true")) {
			findings.refuse(owner.position(), "colours (the guard of " + owner.describe() + ")");
		} else if (COUNTING.matcher(key).matches()) {
			unknown("attribute '" + key + "'", owner, owner);
		}
	}

	private void unknown(String what, Element owner, Element at) {
		findings.error(at.position(), "unknown " + what + " in " + owner.describe()
				+ ": it may change the net's behaviour, so remove it if it does not");
	}
}
