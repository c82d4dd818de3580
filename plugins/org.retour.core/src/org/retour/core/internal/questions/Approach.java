package org.retour.core.internal.questions;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

import org.retour.core.MarkingFamily;
import org.retour.core.Progress;
import org.retour.core.internal.classes.Structure;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.QuestionTuning;
import org.retour.core.internal.limits.Stopped;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Evaluator;
import org.retour.core.internal.schedule.Interim;
import org.retour.core.internal.schedule.Outcome;
import org.retour.core.internal.schedule.Schedule;
import org.retour.core.internal.schedule.Strategy;
import org.retour.core.internal.verdict.Finding;

/** The ways to answer an {@link Inquiry}, in the order of their trials. */
enum Approach {
	/** The structure of the net, and a short search. */
	INSPECTION(Strategy.WHOLE, Duration.ZERO) {
		@Override
		Optional<Finding> answer(Inquiry inquiry, Knowledge knowledge, Budget budget, Interim<Finding> interim) {
			Structure structure = knowledge.structure(inquiry.isReversed(), budget);
			return inquiry.regardless(structure, budget).or(() -> inquiry.inspect(structure, budget, interim));
		}
	},

	/** The class algorithm, which needs no compiling. */
	CLASS(QuestionTuning.CLASS_TRIAL, Duration.ZERO) {
		@Override
		Optional<Finding> answer(Inquiry inquiry, Knowledge knowledge, Budget budget, Interim<Finding> interim) {
			Structure structure = knowledge.structure(inquiry.isReversed(), budget);
			return Optional
					.of(inquiry.decide(structure, knowledge.classOf(inquiry.isReversed(), inquiry.marking(), budget),
							budget, interim));
		}
	},

	/** A relation that is at hand for the marking, or else that for all markings. It seldom wins late. */
	COMPILATION(QuestionTuning.COMPILER_TRIAL, Duration.ZERO, true) {
		@Override
		Optional<Finding> answer(Inquiry inquiry, Knowledge knowledge, Budget budget, Interim<Finding> interim) {
			// A partial compilation leaves no budget for the structure.
			knowledge.structure(inquiry.isReversed(), budget);
			Compilation compilation =
					knowledge.compiledAround(inquiry.marking()).orElseGet(() -> knowledge.compile(budget));
			return Optional.of(evaluate(compilation, inquiry, knowledge, budget, interim));
		}
	},

	/**
	 * The relation within the marking's invariants, for a hard net in which some places hold too many tokens to list.
	 */
	SCOPED_COMPILATION(0, QuestionTuning.LAST_RESORT) {
		@Override
		Optional<Finding> answer(Inquiry inquiry, Knowledge knowledge, Budget budget, Interim<Finding> interim) {
			return knowledge.compileWithin(MarkingFamily.of(inquiry.marking().toMarking()), budget)
					.map(compilation -> evaluate(compilation, inquiry, knowledge, budget, interim));
		}
	},

	/** Random runs and stubborn sets. A random run makes poor evidence, so the others get some time to do better. */
	ROAMING(0, QuestionTuning.LATE) {
		@Override
		Optional<Finding> answer(Inquiry inquiry, Knowledge knowledge, Budget budget, Interim<Finding> interim) {
			return inquiry.roam(knowledge.structure(inquiry.isReversed(), budget), budget, interim);
		}
	};

	private final long trial;
	private final Duration delay;
	private final boolean givesWay;

	Approach(long trial, Duration delay) {
		this(trial, delay, false);
	}

	Approach(long trial, Duration delay, boolean givesWay) {
		this.givesWay = givesWay;
		this.trial = trial;
		this.delay = delay;
	}

	abstract Optional<Finding> answer(Inquiry inquiry, Knowledge knowledge, Budget budget, Interim<Finding> interim);

	/** What the first of them all finds. */
	static Finding any(Inquiry inquiry, Knowledge knowledge, Progress progress) {
		Outcome<Finding> outcome =
				Schedule.run(Stream.of(values()).map(each -> each.strategy(inquiry, knowledge)).toList(), progress);
		return outcome.result().orElseGet(() -> inquiry.unknown(outcome.stopped().orElseThrow()));
	}

	/** A partial relation can still say yes to a query. */
	private static Finding evaluate(Compilation compilation, Inquiry inquiry, Knowledge knowledge, Budget budget,
			Interim<Finding> interim) {
		Structure structure = knowledge.structure(inquiry.isReversed(), budget);
		KnownClass known = new CompiledClass(compilation, new Evaluator(compilation), structure, inquiry.isReversed(),
				inquiry.marking());
		return compilation.isExact() ? inquiry.decide(structure, known, budget, interim)
				: inquiry.decideInPart(structure, known, budget, interim)
						.orElseThrow(() -> new Stopped(compilation.stopped().orElseThrow()));
	}

	private Strategy<Finding> strategy(Inquiry inquiry, Knowledge knowledge) {
		return new Strategy.Timed<>((budget, interim) -> answer(inquiry, knowledge, budget, interim), trial, delay,
				givesWay);
	}
}
