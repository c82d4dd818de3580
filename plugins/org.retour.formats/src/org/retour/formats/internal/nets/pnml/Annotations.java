package org.retour.formats.internal.nets.pnml;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.input.Findings;
import org.retour.formats.internal.nets.input.Token;

/**
 * Judges all that an element holds besides the net's structure. PNML lets an editor add any label, and a label may
 * change the firing rule. So each must be known to be harmless or to be about time, and any other is refused. Data
 * under {@code toolspecific} is meant to be skipped, but editors hide colours there: it is searched for what is known
 * to matter, and skipped with a warning if its tool is unknown.
 */
final class Annotations {
	private static final Set<String> HARMLESS = Set.of("name", "label", "labels", "description", "comment", "note",
			"text", "orientation", "tagged", "stategroup", "finalmarkings", "finalMarking", "token", "tokenclass",
			"definition", "query", "k-bound", "feature");
	private static final Set<String> TIMING = Set.of("rate", "rateparameter", "rateParameter", "timed", "delay",
			"infiniteServer", "interval", "time", "invariant", "urgent", "distribution");
	private static final Set<String> COLOURS = Set.of("hlinitialMarking", "hlinscription", "declaration", "condition",
			"guard", "variables", "readVariable", "writeVariable", "transformation", "structure");
	private static final Set<String> KNOWN_TOOLS = Set.of("nupn", "prom", "woped", "yasper", "pipe", "tina", "retour",
			"stochasticpetrinet", "org.pnml.tool");
	/** Values with which editors say that a feature is not used. */
	private static final Pattern UNUSED = Pattern.compile("(?i)|false|0|0\\.0|<\\s*inf");
	private static final Pattern HIDDEN_COLOUR = Pattern.compile("mcrl2.*|colou?rset|guard");
	private static final Pattern HIDDEN_RULE = Pattern.compile(".*(inhibit|reset|transport|capacity).*");
	private static final Pattern HIDDEN_TIMING = Pattern
			.compile("time|processingtime|rate|delay|interval|distributiontype");

	private final Findings findings;

	Annotations(Findings findings) {
		this.findings = findings;
	}

	/** @param understood the children that the caller reads itself */
	void check(Element owner, Set<String> understood) throws BadInputException {
		for (Element child : owner.children()) {
			if (!understood.contains(child.name())) {
				judge(owner, child);
			}
		}
		if (TIMING.stream().anyMatch(key -> isUsed(owner.attribute(key)))) {
			findings.dropTiming(owner.position());
		}
		if (!owner.attribute("guard").matches("|true")) {
			findings.refuse(owner.position(), "a guard on data or colours at " + owner.describe());
		}
	}

	/** The priority that a tool has put among its own data. */
	static Optional<Token> hiddenPriority(Element transition) throws BadInputException {
		for (Element tool : transition.children("toolspecific")) {
			for (Element entry : tool.children()) {
				if ("priority".equals(key(entry))) {
					return Optional.of(new Token(entry.value(), entry.position()));
				}
			}
		}
		return Optional.empty();
	}

	private void judge(Element owner, Element child) throws BadInputException {
		String name = child.name();
		if ("toolspecific".equals(name)) {
			toolData(owner, child);
		} else if (TIMING.contains(name)) {
			if (child.value().isEmpty() || isUsed(child.value())) {
				findings.dropTiming(child.position());
			}
		} else if (!HARMLESS.contains(name) && !isEmpty(child)) {
			if (COLOURS.contains(name)) {
				findings.refuse(child.position(), "colours (<" + name + "> in " + owner.describe() + ")");
			} else {
				findings.error(child.position(), "unknown element <" + name + "> in " + owner.describe()
						+ ": it may change the net's behaviour, so remove it if it does not");
			}
		}
	}

	private void toolData(Element owner, Element data) throws BadInputException {
		String tool = data.attribute("tool");
		if (!KNOWN_TOOLS.contains(tool.toLowerCase(Locale.ROOT))) {
			findings.warn(data.position(), "the data of the tool " + Findings.quote(tool) + " is not read");
		}
		search(owner, data);
	}

	private void search(Element owner, Element data) throws BadInputException {
		for (Element entry : data.children()) {
			String key = key(entry);
			String found = "<" + entry.name() + "> in the tool data of " + owner.describe();
			if (HIDDEN_COLOUR.matcher(key).matches() && !isEmpty(entry)) {
				findings.refuse(entry.position(), "colours (" + found + ")");
			} else if (changesRule(key, entry)) {
				findings.refuse(entry.position(), "another firing rule (" + found + ")");
			} else if (HIDDEN_TIMING.matcher(key).matches() && (isUsed(entry.value()) || !entry.children().isEmpty())) {
				findings.dropTiming(entry.position());
			} else {
				search(owner, entry);
			}
		}
	}

	private static boolean changesRule(String key, Element entry) throws BadInputException {
		if (key.endsWith("type") || key.endsWith("kind")) {
			return HIDDEN_RULE.matcher(entry.value().toLowerCase(Locale.ROOT)).matches();
		}
		return HIDDEN_RULE.matcher(key).matches() && (entry.value().isEmpty() || isUsed(entry.value()));
	}

	/** Some tools write {@code <property key="priority">} where others write {@code <priority>}. */
	private static String key(Element entry) {
		return entry.attributes().getOrDefault("key", entry.name()).toLowerCase(Locale.ROOT);
	}

	private static boolean isUsed(String value) {
		return !UNUSED.matcher(value).matches();
	}

	/** An element without content may still be a flag, unless it is one that needs content to mean anything. */
	private static boolean isEmpty(Element element) {
		boolean needsContent = COLOURS.contains(element.name()) || "text".equals(element.name())
				|| element.name().startsWith("mcrl2");
		return needsContent && element.text().isEmpty() && element.attributes().keySet().stream()
				.allMatch(key -> key.startsWith("xmlns")) && element.children().stream().allMatch(Annotations::isEmpty);
	}
}
