package org.retour.core.internal.formula;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.internal.math.Vector;

/** A sum of multiples of variables, plus a constant. No coefficient is zero. */
public record Term(SortedMap<Variable, BigInteger> coefficients, BigInteger constant) {
	public static final Term ZERO = of(BigInteger.ZERO);

	public Term {
		SortedMap<Variable, BigInteger> copy = new TreeMap<>(coefficients);
		copy.values().removeIf(coefficient -> coefficient.signum() == 0);
		coefficients = Collections.unmodifiableSortedMap(copy);
	}

	public static Term of(BigInteger constant) {
		return new Term(new TreeMap<>(), constant);
	}

	public static Term of(Variable variable) {
		return new Term(new TreeMap<>(Map.of(variable, BigInteger.ONE)), BigInteger.ZERO);
	}

	/** The sum of each term times the weight at its index. */
	public static Term dot(Vector weights, List<Term> terms) {
		Term sum = ZERO;
		for (int index : weights.support()) {
			sum = sum.plus(terms.get(index).times(weights.get(index)));
		}
		return sum;
	}

	public boolean isConstant() {
		return coefficients.isEmpty();
	}

	public Term plus(Term other) {
		SortedMap<Variable, BigInteger> sum = new TreeMap<>(coefficients);
		other.coefficients.forEach((variable, coefficient) -> sum.merge(variable, coefficient, BigInteger::add));
		return new Term(sum, constant.add(other.constant));
	}

	public Term plus(BigInteger number) {
		return new Term(coefficients, constant.add(number));
	}

	public Term minus(Term other) {
		return plus(other.times(BigInteger.ONE.negate()));
	}

	public Term times(BigInteger factor) {
		SortedMap<Variable, BigInteger> product = new TreeMap<>(coefficients);
		product.replaceAll((variable, coefficient) -> coefficient.multiply(factor));
		return new Term(product, constant.multiply(factor));
	}

	/** The term with each variable replaced. */
	public Term substitute(Function<Variable, Term> image) {
		Term sum = of(constant);
		for (Map.Entry<Variable, BigInteger> entry : coefficients.entrySet()) {
			sum = sum.plus(image.apply(entry.getKey()).times(entry.getValue()));
		}
		return sum;
	}

	public BigInteger evaluate(Function<Variable, BigInteger> values) {
		BigInteger sum = constant;
		for (Map.Entry<Variable, BigInteger> entry : coefficients.entrySet()) {
			sum = sum.add(values.apply(entry.getKey()).multiply(entry.getValue()));
		}
		return sum;
	}

	@Override
	public boolean equals(@Nullable Object other) {
		return other instanceof Term that && constant.equals(that.constant) && coefficients.equals(that.coefficients);
	}

	/** A map's own hash is a sum, in which a place's two variables cancel: every {@code p - p'} would collide. */
	@Override
	public int hashCode() {
		int hash = constant.hashCode();
		for (Map.Entry<Variable, BigInteger> entry : coefficients.entrySet()) {
			hash = (hash * 31 + entry.getKey().index()) * 0x9E3779B1 + entry.getValue().hashCode();
		}
		return hash;
	}
}
