package org.retour.core.internal.questions;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Net;
import org.retour.core.Progress;
import org.retour.core.internal.classes.ClassAlgorithm;
import org.retour.core.internal.classes.Structure;
import org.retour.core.internal.compile.Compiler;
import org.retour.core.internal.limits.Allowance;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Evaluator;

/**
 * The ways to answer a question about concrete markings of one net, with what they keep from one question to the next:
 * an exact compilation, and the latest class.
 * <p>
 * Inspection goes first, then the class algorithm and the compiler, each with a small fixed allowance. Those settle the
 * easy questions, and what they find does not depend on the clock. Then the two race, and random runs join late.
 */
final class Methods {
	/** Places times transitions. Above this even linear algebra can be slow, so inspection races with the others. */
	private static final long LARGE_NET = 100_000;
	private static final int SMALL_CLASS = 1 << 8;
	private static final int SMALL_CHECKS = 20_000;
	private static final int EASY_COMPILATION_CHECKS = 700;
	/** A relation that is at hand mostly answers within this time, and sooner if it has the machine to itself. */
	private static final Duration HEAD_START = Duration.ofMillis(150);
	/** A random run makes poor evidence, so the others get this long to do better. */
	private static final Duration BEFORE_ROAMING = Duration.ofSeconds(3);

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
			if ((long) net.places().size() * net.transitions().size() > LARGE_NET) {
				return Race
						.<Finding>between(
								List.of(budget -> quickly(inquiry, budget).or(() -> late(inquiry).run(budget)),
										budget -> byClass(inquiry, budget), budget -> byCompilation(inquiry, budget)),
								progress)
						.orElseThrow();
			}
			return Race.alone(budget -> quickly(inquiry, budget), progress).orElseGet(() -> race(inquiry, progress));
		} catch (Stopped stopped) {
			return inquiry.best(stopped.reason());
		}
	}

	private Finding race(Inquiry inquiry, Progress progress) {
		boolean atHand = compile(Limits.checks(progress, EASY_COMPILATION_CHECKS)).isExact();
		Race.Contestant<Finding> rival = budget -> byClass(inquiry, budget);
		return Race.between(List.of(budget -> byCompilation(inquiry, budget), atHand ? rival.after(HEAD_START) : rival,
				late(inquiry)), progress).orElseThrow();
	}

	private Race.Contestant<Finding> late(Inquiry inquiry) {
		Race.Contestant<Finding> roaming = budget -> inquiry.roam(structure(inquiry.isReversed(), budget), budget);
		return roaming.after(BEFORE_ROAMING);
	}

	Optional<Finding> quickly(Inquiry inquiry, Budget budget) {
		Structure directed = structure(inquiry.isReversed(), budget);
		Vector marking = Analysis.vector(net, inquiry.marking());
		return inquiry.regardless(directed, budget).or(() -> inquiry.inspect(directed, budget))
				.or(() -> Allowance.attempt(budget, SMALL_CHECKS,
						small -> ClassAlgorithm.within(directed, marking, SMALL_CLASS, small)
								.map(witness -> inquiry.decide(directed, new ComputedClass(directed, witness),
										small))));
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
