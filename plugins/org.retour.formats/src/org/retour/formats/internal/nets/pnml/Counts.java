package org.retour.formats.internal.nets.pnml;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.retour.core.internal.model.BadInputException;
import org.retour.formats.internal.nets.input.Findings;
import org.retour.formats.internal.nets.input.InputLimits;
import org.retour.formats.internal.nets.input.Token;

/**
 * Reads markings, weights and capacities. PIPE lists a count for each token class, as in {@code Default,1,Red,0}: the
 * net is uncoloured if just one class ever has a count other than 0. TAPAAL may name a constant.
 */
final class Counts {
	private static final Set<String> VALUES = Set.of("text", "value");

	private final Findings findings;
	private final Annotations annotations;
	private final Map<String, String> constants = new HashMap<>();
	private Optional<String> tokenClass = Optional.empty();

	Counts(Element root, Findings findings, Annotations annotations) {
		this.findings = findings;
		this.annotations = annotations;
		root.children("constant").forEach(each -> constants.put(each.attribute("name"), each.attribute("value")));
	}

	/** The count in a label of the node, if it has that label. */
	Optional<BigInteger> of(Element node, String key) throws BadInputException {
		for (Element label : node.children(key)) {
			annotations.check(label, VALUES);
		}
		Optional<Token> label = node.label(key);
		return label.isEmpty() ? Optional.empty() : Optional.of(parse(label.get(), node));
	}

	private BigInteger parse(Token label, Element node) throws BadInputException {
		String text = constants.getOrDefault(label.text(), label.text());
		String[] parts = text.split(",", -1);
		// "1,000" is no count of a class called 1.
		if (parts.length % 2 == 1 || InputLimits.isNumber(parts[0].strip())) {
			return InputLimits.number(text, label.position());
		}
		BigInteger sum = BigInteger.ZERO;
		for (int i = 0; i < parts.length; i += 2) {
			BigInteger count = InputLimits.number(parts[i + 1].strip(), label.position());
			if (count.signum() > 0) {
				use(new Token(parts[i].strip(), label.position()), node);
			}
			sum = sum.add(count);
		}
		return sum;
	}

	private void use(Token used, Element node) {
		String first = tokenClass.orElse(used.text());
		tokenClass = Optional.of(first);
		if (!first.equals(used.text())) {
			findings.refuse(used.position(), "colours (the token class " + used.quoted() + " beside "
					+ Findings.quote(first) + " at " + node.describe() + ")");
		}
	}
}
