package org.retour.core.internal.questions;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Net;
import org.retour.core.Progress;
import org.retour.core.internal.classes.ClassAlgorithm;
import org.retour.core.internal.classes.Structure;
import org.retour.core.internal.compile.Compiler;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Evaluator;

/**
 * The ways to answer a question about concrete markings of one net, with what they keep from one question to the next:
 * an exact compilation, and the latest class.
 * <p>
 * Inspection goes first, then the class algorithm with a small fixed allowance. Those settle the easy questions, always
 * with the same evidence. After that the class algorithm races against compilation.
 */
final class Methods {
	private static final int SMALL_CLASS = 1 << 10;
	private static final int SMALL_CHECKS = 20_000;

	/** An exact compilation, ready to be evaluated. */
	record Compiled(Compilation compilation, Evaluator evaluator) {
	}

	private final Net net;
	private volatile @Nullable Structure structure;
	private volatile Optional<Compiled> compiled = Optional.empty();
	private volatile Optional<ComputedClass> latest = Optional.empty();

	Methods(Net net) {
		this.net = net;
	}

	Optional<Compiled> compiled() {
		return compiled;
	}

	Compilation compile(Progress progress) {
		return compiled.map(Compiled::compilation).orElseGet(() -> keep(Compiler.compile(net, progress)));
	}

	Compilation keep(Compilation compilation) {
		if (compilation.isExact()) {
			compiled = Optional.of(new Compiled(compilation, new Evaluator(compilation)));
		}
		return compilation;
	}

	Structure structure(boolean reversed, Budget budget) {
		Structure known = structure;
		if (known == null) {
			known = new Structure(net, budget);
			structure = known;
		}
		return reversed ? known.reversed() : known;
	}

	ComputedClass classOf(Structure directed, Vector marking, Budget budget) {
		return latest.filter(known -> known.structure() == directed && known.witness().marking().equals(marking))
				.orElseGet(() -> {
					latest = Optional.empty();
					ComputedClass found = new ComputedClass(directed, ClassAlgorithm.of(directed, marking, budget));
					latest = Optional.of(found);
					return found;
				});
	}

	Finding answer(Inquiry inquiry, Progress progress) {
		try {
			return Race.alone(budget -> quickly(inquiry, budget), progress)
					.or(() -> Race.between(
							List.of(budget -> byClass(inquiry, budget), budget -> byCompilation(inquiry, budget)),
							progress))
					.orElseThrow();
		} catch (Stopped stopped) {
			return inquiry.best(stopped.reason());
		}
	}

	Optional<Finding> quickly(Inquiry inquiry, Budget budget) {
		Structure directed = structure(inquiry.isReversed(), budget);
		Vector marking = Analysis.vector(net, inquiry.marking());
		return inquiry.regardless(directed, budget).or(() -> inquiry.inspect(directed, budget)).or(() -> Limits.attempt(
				SMALL_CHECKS, budget,
				small -> ClassAlgorithm.within(directed, marking, SMALL_CLASS, small)
						.map(witness -> inquiry.decide(directed, new ComputedClass(directed, witness), small))));
	}

	Optional<Finding> byClass(Inquiry inquiry, Budget budget) {
		Structure directed = structure(inquiry.isReversed(), budget);
		return Optional
				.of(inquiry.decide(directed, classOf(directed, Analysis.vector(net, inquiry.marking()), budget),
						budget));
	}

	Optional<Finding> byCompilation(Inquiry inquiry, Budget budget) {
		Structure directed = structure(inquiry.isReversed(), budget);
		Compilation compilation = compile(budget.progress());
		KnownClass known = new CompiledClass(compilation, new Evaluator(compilation), directed, inquiry.isReversed(),
				Analysis.vector(net, inquiry.marking()));
		return Optional.of(compilation.isExact() ? inquiry.decide(directed, known, budget)
				: inquiry.decideInPart(directed, known, budget)
						.orElseThrow(() -> new Stopped(compilation.stopped().orElseThrow())));
	}
}
