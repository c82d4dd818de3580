package org.retour.core.internal.questions;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.retour.core.Answer;
import org.retour.core.Marking;
import org.retour.core.Method;
import org.retour.core.internal.classes.Structure;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.Stopped;

/** One question about concrete markings, which the class of one marking decides. Rival methods work on it at once. */
abstract sealed class Inquiry permits QueryInquiry, ClosedInquiry {
	private volatile @Nullable Finding provisional;

	/** The marking whose class decides. */
	abstract Marking marking();

	/** Whether the class is wanted in the reversed net. */
	abstract boolean isReversed();

	/** A yes that would hold whatever the markings, if that is easy to see. */
	abstract Optional<Finding> regardless(Structure structure, Budget budget);

	/** The answer, if the structure of the net or a short search gives it. */
	abstract Optional<Finding> inspect(Structure structure, Budget budget);

	/** The answer, if a long random run happens to show it. */
	Optional<Finding> roam(Structure structure, Budget budget) {
		return Optional.empty();
	}

	abstract Finding decide(Structure structure, KnownClass known, Budget budget);

	/** The answer, if it follows from a part of the class. */
	abstract Optional<Finding> decideInPart(Structure structure, KnownClass part, Budget budget);

	/** An answer without evidence. */
	abstract Finding finding(Answer answer, Method method);

	final Finding unknown(Stopped.Cause cause) {
		return finding(Answer.UNKNOWN, Method.NONE).because(switch (cause) {
			case CANCELLED -> "stopped before the end, by the time limit or on request";
			case MEMORY -> "memory ran out";
		});
	}

	/** Keeps an answer that is proved, in case there is no time to complete its evidence. */
	final Finding note(Finding finding) {
		provisional = finding;
		return finding;
	}

	/** The most that can be said when the work has been stopped. */
	final Finding best(Stopped.Cause cause) {
		Finding known = provisional;
		return known == null ? unknown(cause) : known;
	}
}
