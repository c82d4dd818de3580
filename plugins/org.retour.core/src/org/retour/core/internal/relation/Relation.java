package org.retour.core.internal.relation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

import org.retour.core.internal.formula.Term;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.net.Word;

/**
 * Mutual reachability in a net. With S the linear map that the substitutions make up, {@code x ≡ y} holds when Sx and
 * Sy are equal on the {@link #fixed} places and related by each part's component on that part's places. Relations are
 * compared by identity.
 */
public final class Relation {
	private final ActionNet net;
	private final List<Simplification> steps;
	private final List<Part> parts;
	private final boolean exact;
	private final List<Simplification.Substitution> substitutions;
	private final int[] fixed;

	public Relation(ActionNet net, List<Simplification> steps, List<Part> parts, boolean exact) {
		this.net = net;
		this.steps = List.copyOf(steps);
		this.parts = List.copyOf(parts);
		this.exact = exact;
		substitutions = steps.stream().filter(Simplification.Substitution.class::isInstance)
				.map(Simplification.Substitution.class::cast).toList();
		BitSet rest = new BitSet();
		rest.set(0, net.dimension());
		substitutions.forEach(substitution -> rest.clear(substitution.place()));
		parts.forEach(part -> Arrays.stream(part.places()).forEach(rest::clear));
		fixed = rest.stream().toArray();
	}

	/** The net before it was simplified. */
	public ActionNet net() {
		return net;
	}

	public List<Simplification> steps() {
		return steps;
	}

	public List<Simplification.Substitution> substitutions() {
		return substitutions;
	}

	public List<Part> parts() {
		return parts;
	}

	/** Whether every mutually reachable pair is described. Otherwise some may be missing. */
	public boolean isExact() {
		return exact;
	}

	/** The places that are neither substituted nor in a part. */
	public int[] fixed() {
		return fixed.clone();
	}

	/** Sx, which is zero on the substituted places. The argument may have negative entries. */
	public Vector image(Vector marking) {
		if (substitutions.isEmpty()) {
			return marking;
		}
		BigInteger[] counts = counts(marking);
		substitutions.forEach(substitution -> apply(substitution, counts));
		return Vector.of(counts.length, place -> counts[place]);
	}

	private static BigInteger[] counts(Vector marking) {
		BigInteger[] counts = new BigInteger[marking.dimension()];
		Arrays.setAll(counts, marking::get);
		return counts;
	}

	private static void apply(Simplification.Substitution substitution, BigInteger[] counts) {
		BigInteger count = counts[substitution.place()];
		if (count.signum() != 0) {
			counts[substitution.place()] = BigInteger.ZERO;
			for (int place : substitution.replacement().support()) {
				counts[place] = counts[place].add(count.multiply(substitution.replacement().get(place)));
			}
		}
	}

	/** Sx, for a marking that is given by a term for each place. */
	public List<Term> image(List<Term> marking) {
		List<Term> image = new ArrayList<>(marking);
		for (Simplification.Substitution substitution : substitutions) {
			Term count = image.set(substitution.place(), Term.ZERO);
			for (int place : substitution.replacement().support()) {
				image.set(place, image.get(place).plus(count.times(substitution.replacement().get(place))));
			}
		}
		return image;
	}

	/** The run of {@link #net} that does what a run of the simplified net does. */
	public Word lift(Word simplified) {
		return lift(simplified, substitutions.size());
	}

	private Word lift(Word word, int depth) {
		Word lifted = word;
		for (int i = depth - 1; i >= 0; i--) {
			Simplification.Substitution step = substitutions.get(i);
			lifted = lifted.map(action -> Word.concat(List.of(step.collapse().power(step.taken().get(action)),
					new Word.Letter(action), step.expand().power(step.given().get(action)))));
		}
		return lifted;
	}

	/** A run of {@link #net} from x to Sx. */
	public Word toImage(Vector marking) {
		return Word.concat(stages(marking, Simplification.Substitution::expand));
	}

	/** A run of {@link #net} from Sx to x. */
	public Word fromImage(Vector marking) {
		List<Word> stages = stages(marking, Simplification.Substitution::collapse);
		Collections.reverse(stages);
		return Word.concat(stages);
	}

	private List<Word> stages(Vector marking, Function<Simplification.Substitution, Word> direction) {
		List<Word> stages = new ArrayList<>();
		BigInteger[] counts = counts(marking);
		for (int i = 0; i < substitutions.size(); i++) {
			Simplification.Substitution substitution = substitutions.get(i);
			stages.add(lift(direction.apply(substitution).power(counts[substitution.place()]), i));
			apply(substitution, counts);
		}
		return stages;
	}
}
