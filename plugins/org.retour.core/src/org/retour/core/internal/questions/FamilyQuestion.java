package org.retour.core.internal.questions;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.retour.core.Answer;
import org.retour.core.MarkingFamily;
import org.retour.core.Parameter;
import org.retour.core.Progress;
import org.retour.core.internal.limits.Stopped;

/** A question for all values of some parameters. */
final class FamilyQuestion {
	private final Methods methods;
	private final List<Parameter> parameters;
	private final Function<Map<Parameter, BigInteger>, Inquiry> instance;

	FamilyQuestion(Methods methods, List<MarkingFamily> families,
			Function<Map<Parameter, BigInteger>, Inquiry> instance) {
		this.methods = methods;
		this.instance = instance;
		parameters = families.stream().flatMap(family -> family.multiples().keySet().stream()).distinct().toList();
	}

	Finding answer(Progress progress) {
		Map<Parameter, BigInteger> least = new LinkedHashMap<>();
		parameters.forEach(parameter -> least.put(parameter, parameter.least()));
		Finding first = methods.answer(instance.apply(least), progress);
		return first.answer() == Answer.NO ? first.at(least, first.method(), Optional.empty())
				: instance.apply(least).unknown(Stopped.Cause.CANCELLED);
	}
}
