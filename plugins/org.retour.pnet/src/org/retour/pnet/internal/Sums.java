package org.retour.pnet.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Marking;
import org.retour.core.MarkingFamily;
import org.retour.core.Parameter;
import org.retour.pnet.internal.Lexeme.Kind;
import org.retour.pnet.internal.Scope.Count;
import org.retour.pnet.internal.Scope.Meaning;
import org.retour.pnet.internal.Scope.Named;
import org.retour.pnet.internal.Scope.Place;

/**
 * Validates and evaluates sums, each given as the factors of its products. A product is a number, a parameter and a
 * place or marking, in this order and each at most once. Two numbers are refused, lest {@code 1 000 p} be read as no
 * token. A faulty product is reported and counts as nothing.
 */
final class Sums {
	private final Scope scope;
	private final Consumer<Problem> problems;
	private int unknownNames;

	/** What a product multiplies its place by. */
	private record Coefficient(BigInteger weight, @Nullable Parameter parameter) {
	}

	Sums(Scope scope, Consumer<Problem> problems) {
		this.scope = scope;
		this.problems = problems;
	}

	/** Adds the tokens that the declaration of a place gives it, such as {@code 2 n + 1}. */
	void count(List<List<Lexeme>> sum, int place, Tally tally) {
		for (List<Lexeme> product : sum) {
			Coefficient coefficient = coefficient(product, "a place starts with a number or a parameter of tokens");
			if (coefficient != null) {
				tally.add(coefficient.weight(), coefficient.parameter(), place);
			}
		}
	}

	/** One side of a transition. */
	Marking arcs(List<List<Lexeme>> sum) {
		return marking(sum.stream().filter(this::isFixed).toList()).constant();
	}

	private boolean isFixed(List<Lexeme> product) {
		for (Lexeme factor : product) {
			Meaning meaning = factor.kind() == Kind.NUMBER ? null : scope.find(factor);
			if (meaning instanceof Count) {
				error(factor, "Parameter " + show(factor) + " cannot stand in an arc: weights are fixed numbers");
				return false;
			}
			if (meaning instanceof Named) {
				error(factor, "Marking " + show(factor) + " cannot stand in an arc: name its places");
				return false;
			}
		}
		return true;
	}

	MarkingFamily marking(List<List<Lexeme>> sum) {
		Tally tally = new Tally();
		sum.forEach(product -> add(product, tally));
		return tally.total();
	}

	private void add(List<Lexeme> product, Tally tally) {
		Lexeme last = product.get(product.size() - 1);
		Coefficient coefficient = coefficient(product.subList(0, product.size() - 1),
				last.kind() == Kind.NUMBER ? "the weight comes first, as in 2 p" : "is a '+' missing after it?");
		if (coefficient == null) {
			return;
		}
		if (last.kind() == Kind.NUMBER) {
			if (product.size() > 1 || new BigInteger(last.text()).signum() != 0) {
				error(last, "A place must follow this number; only 0, the empty marking, stands alone");
			}
			return;
		}
		Meaning meaning = scope.find(last);
		if (meaning instanceof Place place) {
			tally.add(coefficient.weight(), coefficient.parameter(), place.index());
		} else if (meaning instanceof Named named) {
			add(coefficient, named.marking(), last, tally);
		} else if (meaning instanceof Count) {
			error(last, "A place must follow the parameter " + show(last));
		} else {
			problems.accept(scope.unknown(last, false, unknownNames++));
		}
	}

	private void add(Coefficient coefficient, MarkingFamily marking, Lexeme name, Tally tally) {
		if (coefficient.parameter() != null && !marking.isConcrete()) {
			error(name, "Marking " + show(name) + " has a parameter, and parameters cannot be multiplied together");
			return;
		}
		boolean fits = tally.add(coefficient.weight(), coefficient.parameter(), marking.constant());
		for (Map.Entry<Parameter, Marking> multiple : marking.multiples().entrySet()) {
			fits &= tally.add(coefficient.weight(), multiple.getKey(), multiple.getValue());
		}
		if (!fits) {
			error(name, "This multiple of " + show(name) + " has a count of over " + Numerals.MAX_DIGITS + " digits");
		}
	}

	/** @param advice for the case that a place or a marking is among the factors */
	private @Nullable Coefficient coefficient(List<Lexeme> factors, String advice) {
		boolean hasNumber = !factors.isEmpty() && factors.get(0).kind() == Kind.NUMBER;
		Parameter parameter = null;
		for (Lexeme factor : factors.subList(hasNumber ? 1 : 0, factors.size())) {
			Meaning meaning = scope.find(factor);
			if (factor.kind() == Kind.NUMBER) {
				error(factor, "A term has one number, written first and without spaces");
			} else if (meaning == null) {
				problems.accept(scope.unknown(factor, true, unknownNames++));
			} else if (!(meaning instanceof Count count)) {
				error(factor, show(factor) + " is a " + (meaning instanceof Place ? "place" : "marking")
						+ ", not a count: " + advice);
			} else if (parameter != null) {
				error(factor, "Parameters cannot be multiplied together");
			} else {
				parameter = count.parameter();
				continue;
			}
			return null;
		}
		return new Coefficient(hasNumber ? new BigInteger(factors.get(0).text()) : BigInteger.ONE, parameter);
	}

	private static String show(Lexeme name) {
		return name.isName() ? Names.show(name.name()) : "'" + name.text() + "'";
	}

	private void error(Lexeme factor, String message) {
		problems.accept(Problem.error(factor.span(), message));
	}
}
