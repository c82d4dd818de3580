package org.retour.ui.internal.net;

import java.math.BigInteger;
import java.util.List;

import org.retour.core.Run;
import org.retour.formats.internal.reports.Notation;

/**
 * The part of a run around a position, written with powers.
 *
 * @param start of the next firing's name in the text
 * @param length of that name, or zero at the end of the run
 */
record RunText(String text, int start, int length) {
	/** The steps that are shown on either side of the position. */
	private static final int CONTEXT = 30;

	static RunText of(Playback playback) {
		return around(playback.run().steps(), playback.step(),
				playback.position().subtract(playback.offset(playback.step())));
	}

	/** @param within the number of the step's firings that are past */
	private static RunText around(List<Run.Step> steps, int step, BigInteger within) {
		String before = (step > CONTEXT ? "… " : "") + write(steps, step - CONTEXT, step);
		if (step == steps.size()) {
			return new RunText(before, before.length(), 0);
		}
		String after = write(steps, step + 1, step + 1 + CONTEXT) + (step + 1 + CONTEXT < steps.size() ? " …" : "");
		return of(steps.get(step), within).between(before.isEmpty() ? "" : before + " ",
				after.isEmpty() ? "" : " " + after);
	}

	private static RunText of(Run.Step step, BigInteger within) {
		if (!(step instanceof Run.Repeat repeat)) {
			String name = write(List.of(step), 0, 1);
			return new RunText(name, 0, name.length());
		}
		List<Run.Step> body = repeat.body().steps();
		BigInteger rest = within.mod(repeat.body().length());
		int inner = 0;
		while (rest.compareTo(Playback.length(body.get(inner))) >= 0) {
			rest = rest.subtract(Playback.length(body.get(inner++)));
		}
		boolean bare = body.size() == 1 && body.get(0) instanceof Run.Fire;
		return around(body, inner, rest).between(bare ? "" : "(", (bare ? "^" : ")^") + repeat.count());
	}

	private RunText between(String before, String after) {
		return new RunText(before + text + after, before.length() + start, length);
	}

	private static String write(List<Run.Step> steps, int from, int to) {
		List<Run.Step> part = steps.subList(Math.max(0, from), Math.min(steps.size(), to));
		return part.isEmpty() ? "" : Notation.run(new Run(part));
	}
}
