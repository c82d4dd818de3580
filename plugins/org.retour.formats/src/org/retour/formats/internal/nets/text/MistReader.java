package org.retour.formats.internal.nets.text;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

import org.retour.core.internal.model.BadInputException;
import org.retour.core.internal.model.Model;
import org.retour.core.internal.model.Position;
import org.retour.formats.internal.nets.input.Cursor;
import org.retour.formats.internal.nets.input.Findings;
import org.retour.formats.internal.nets.input.InputLimits;
import org.retour.formats.internal.nets.input.NetBuilder;
import org.retour.formats.internal.nets.input.Source;
import org.retour.formats.internal.nets.input.Token;

/**
 * Reads a counter system of mist. It is a Petri net if every guard is {@code x >= k} and every update adds a constant
 * to its own variable. The rules have no names and are called t1, t2 and so on.
 */
public final class MistReader {
	private static final Set<String> SECTIONS = Set.of("vars", "rules", "init", "target", "invariants");

	private final Cursor in;
	private final Findings findings;
	private final NetBuilder net = new NetBuilder();

	/** The variable is at least {@code least}; if it is bounded, then at most {@code least + slack}. */
	private record Constraint(Token variable, int place, BigInteger least, boolean bounded, BigInteger slack) {
	}

	private MistReader(Source source, Findings findings) throws BadInputException {
		this.in = new Cursor(source, Map.of("#", "\n"), Cursor::isAlphanumeric);
		this.findings = findings;
	}

	public static Model read(Source source, String name, Findings findings) throws BadInputException {
		return new MistReader(source, findings).file().build(name);
	}

	private NetBuilder file() throws BadInputException {
		in.expect("vars");
		while (inSection()) {
			net.places().declare(in.word("a variable"));
		}
		in.expect("rules");
		for (int number = 1; inSection(); number++) {
			rule(net.transitions().mention(net.places().fresh("t" + number)));
		}
		start();
		skipSection("target");
		skipSection("invariants");
		if (!in.atEnd()) {
			throw in.expected("the end of the file");
		}
		return net;
	}

	private boolean inSection() {
		return !in.atEnd() && !SECTIONS.contains(in.peek());
	}

	private void rule(int transition) throws BadInputException {
		do {
			if (!in.take("true")) {
				guard(transition, constraint());
			}
		} while (in.take(","));
		in.expect("->");
		Set<Integer> updated = new HashSet<>();
		if (!in.at(";")) {
			do {
				update(transition, updated);
			} while (in.take(","));
		}
		in.expect(";");
	}

	private void guard(int transition, Constraint guard) {
		if (guard.bounded()) {
			boolean zero = guard.least().add(guard.slack()).signum() == 0;
			findings.refuse(guard.variable().position(),
					(zero ? "zero test on " : "equality or upper-bound test on ") + guard.variable().quoted());
		}
		net.read(transition, guard.place(), guard.least());
	}

	private void update(int transition, Set<Integer> updated) throws BadInputException {
		Token variable = in.word("a variable");
		int place = net.places().find(variable);
		if (!updated.add(place)) {
			throw new BadInputException(variable.position(), "this rule updates " + variable.quoted() + " twice");
		}
		in.expect("'");
		in.expect("=");
		BigInteger change = BigInteger.ZERO;
		int variables = 0;
		boolean own = false;
		do {
			if (InputLimits.isNumber(in.peek())) {
				change = change.add(in.number());
			} else {
				own |= net.places().find(in.word("a variable or a number")) == place;
				variables++;
			}
			while (in.take("-")) {
				change = change.subtract(in.number());
			}
		} while (in.take("+"));
		if (variables != 1 || !own) {
			findings.refuse(variable.position(), (variables == 0 ? "reset of " : "transfer to ") + variable.quoted());
		}
		// A counter is never negative, so a decrement is a guard too.
		net.consume(transition, place, change.negate().max(BigInteger.ZERO));
		net.produce(transition, place, change.max(BigInteger.ZERO));
	}

	private void start() throws BadInputException {
		Position section = in.position();
		in.expect("init");
		Set<Integer> given = new HashSet<>();
		if (inSection()) {
			do {
				Constraint constraint = constraint();
				if (!given.add(constraint.place())) {
					throw new BadInputException(constraint.variable().position(),
							"init constrains " + constraint.variable().quoted() + " twice");
				}
				startWith(constraint);
			} while (in.take(","));
		}
		for (int place = 0; place < net.places().size(); place++) {
			if (!given.contains(place)) {
				findings.warn(section,
						"init leaves out " + Findings.quote(net.places().name(place)) + ", which is taken to be 0");
			}
		}
	}

	private void startWith(Constraint constraint) {
		Token variable = constraint.variable();
		if (!constraint.bounded()) {
			String parameter = net.markAtLeast(constraint.place(), constraint.least());
			findings.note(variable.position(), variable.quoted() + " starts with " + parameter
					+ " tokens, a parameter >= " + constraint.least());
		} else if (constraint.slack().signum() == 0) {
			net.mark(constraint.place(), constraint.least());
		} else {
			findings.error(variable.position(), "the start of " + variable.quoted()
					+ " is an interval, but a parameter has no upper bound: write = or >=");
		}
	}

	/** Checks the syntax of a section that says nothing about the net. */
	private void skipSection(String keyword) throws BadInputException {
		if (in.take(keyword)) {
			while (inSection()) {
				constraint();
				in.take(",");
			}
		}
	}

	private Constraint constraint() throws BadInputException {
		Token variable = in.word("a variable");
		int place = net.places().find(variable);
		if (in.take(">=")) {
			return new Constraint(variable, place, in.number(), false, BigInteger.ZERO);
		}
		if (in.take("=")) {
			return new Constraint(variable, place, in.number(), true, BigInteger.ZERO);
		}
		if (!in.take("in")) {
			throw in.expected("'>=', '=' or 'in'");
		}
		in.expect("[");
		BigInteger least = in.number();
		in.expect(",");
		BigInteger most = in.number();
		in.expect("]");
		return new Constraint(variable, place, least, true, most.subtract(least));
	}
}
