package org.retour.core.internal.questions;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

import org.retour.core.Method;
import org.retour.core.internal.classes.Structure;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.net.Word;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Evaluator;
import org.retour.core.internal.relation.Part;
import org.retour.core.internal.relation.Relation;
import org.retour.core.internal.runs.CompiledRuns;
import org.retour.core.internal.runs.Escapes;
import org.retour.core.internal.runs.RoundTrip;

/**
 * A class as a compiled relation describes it. A net and its reverse have the same relation.
 *
 * @param structure of the net that the question is about
 * @param reversed whether that is the reverse of the net that was compiled
 */
record CompiledClass(Compilation compilation, Evaluator evaluator, Structure structure, boolean reversed,
		Vector marking)
		implements
			KnownClass {

	@Override
	public Method method() {
		return Method.COMPILATION;
	}

	@Override
	public boolean contains(Vector other, Budget budget) {
		return evaluator.holds(marking, other);
	}

	/** Names the first component in which the markings part. */
	@Override
	public String whyNot(String label, Subject outsider, Budget budget) {
		Relation relation = compilation.relation();
		Vector x = relation.image(marking);
		Vector y = relation.image(outsider.marking());
		Phrases phrases = new Phrases(structure.names());
		for (Part part : relation.parts()) {
			BitSet places = new BitSet();
			IntStream.of(part.places()).forEach(places::set);
			if (!evaluator.holds(x, x.plus(y.minus(x).restrict(places)))) {
				return "the compiled relation puts " + label + " and " + outsider.label()
						+ " in different classes of the component of " + phrases.places(places);
			}
		}
		return "the compiled relation puts " + label + " and " + outsider.label() + " in different classes";
	}

	@Override
	public RoundTrip trip(Vector member, Budget budget) {
		return new RoundTrip(run(marking, member, budget), run(member, marking, budget));
	}

	@Override
	public Optional<Word> escape(Budget budget) {
		return new Escapes(compilation, evaluator, reversed, structure.steps()).from(marking,
				member -> run(marking, member, budget), budget);
	}

	private Word run(Vector from, Vector to, Budget budget) {
		CompiledRuns runs = new CompiledRuns(compilation, evaluator, budget);
		return reversed ? runs.between(to, from).mirrored() : runs.between(from, to);
	}
}
