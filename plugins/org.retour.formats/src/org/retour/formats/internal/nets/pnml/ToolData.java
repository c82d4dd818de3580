package org.retour.formats.internal.nets.pnml;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.input.Findings;
import org.retour.formats.internal.nets.input.Token;

/**
 * Looks into {@code <toolspecific>}. The standard lets a reader skip it, but editors keep colours and kinds of arc
 * there. So it is searched for what is known to matter, and skipped with a warning if its tool is unknown.
 */
record ToolData(Element owner, Findings findings) {
	private static final Set<String> KNOWN_TOOLS = Set.of("nupn", "prom", "woped", "yasper", "pipe", "tina", "retour",
			"stochasticpetrinet", "org.pnml.tool");
	private static final Pattern COLOUR = Pattern.compile("mcrl2.*|colou?rset|guard");
	private static final Pattern RULE = Pattern.compile("inhibit|(?<!p)reset|transport|capacity|priorit");
	private static final Pattern TIMING = Pattern.compile("time|processingtime|rate|delay|interval|distributiontype");
	private static final String PRIORITY = "priority";

	/** The priority that a tool has put among its own data. */
	static Optional<Token> priority(Element transition) throws BadInputException {
		for (Element tool : transition.children("toolspecific")) {
			for (Element entry : tool.children()) {
				if (PRIORITY.equals(key(entry))) {
					return Optional.of(new Token(entry.value(), entry.position()));
				}
			}
		}
		return Optional.empty();
	}

	void check(Element data) throws BadInputException {
		String tool = data.attribute("tool");
		if (!KNOWN_TOOLS.contains(tool.toLowerCase(Locale.ROOT))) {
			findings.warn(data.position(), "the data of the tool " + Findings.quote(tool) + " is not read");
		}
		checkAttributes(data);
		for (Element entry : data.children()) {
			if (!PRIORITY.equals(key(entry)) || !owner.name().endsWith("transition")) {
				search(entry);
			}
		}
	}

	private void search(Element entry) throws BadInputException {
		String key = key(entry);
		if (COLOUR.matcher(key).matches() && !entry.isBlank()) {
			refuse("colours", entry);
		} else if (isAboutRule(key) && changesRule(key, entry.value())) {
			refuse("another firing rule", entry);
		} else if (TIMING.matcher(key).matches() && (Annotations.isUsed(entry.value()) || entry.isStructured())) {
			findings.dropTiming(entry.position());
		} else if ("tokencasesensitive".equals(key) && Annotations.isUsed(entry.value())) {
			findings.warn(entry.position(), "the cases of Yasper's simulation are dropped: all tokens are alike");
		} else {
			checkAttributes(entry);
			for (Element child : entry.children()) {
				search(child);
			}
		}
	}

	private void checkAttributes(Element entry) {
		for (Map.Entry<String, String> attribute : entry.attributes().entrySet()) {
			String key = attribute.getKey().toLowerCase(Locale.ROOT);
			if (isAboutRule(key) && changesRule(key, attribute.getValue())) {
				refuse("another firing rule", entry);
				return;
			}
		}
	}

	private static boolean isAboutRule(String key) {
		return key.endsWith("type") || key.endsWith("kind") || RULE.matcher(key).find();
	}

	/** Either the key names the rule, as a flag or with a value, or the value does. */
	private static boolean changesRule(String key, String value) {
		return RULE.matcher(key).find() ? value.isEmpty() || Annotations.isUsed(value)
				: RULE.matcher(value.toLowerCase(Locale.ROOT)).find();
	}

	private void refuse(String feature, Element entry) {
		findings.refuse(entry.position(),
				feature + " (<" + entry.name() + "> in the tool data of " + owner.describe() + ")");
	}

	/** Some tools write {@code <property key="priority">} where others write {@code <priority>}. */
	private static String key(Element entry) {
		return entry.attributes().getOrDefault("key", entry.name()).toLowerCase(Locale.ROOT);
	}
}
