package org.retour.ui.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.ui.internal.Workbench.waitFor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.retour.ui.internal.Workbench;
import org.retour.ui.internal.formula.FormulaView;
import org.retour.ui.internal.parts.OpenView;
import org.retour.ui.internal.parts.ViewTestCase;
import org.retour.ui.internal.preferences.TimeLimit;
import org.retour.ui.internal.witnesses.WitnessesView;

/** Compilations that would not end by themselves. */
class CancellingTest extends ViewTestCase {
	/** An easy component on a and b, and a dense one with large weights, whose Markov basis is out of reach. */
	private static String endless() {
		return "place a = 1, b" + IntStream.range(0, 24).mapToObj(place -> ", p" + place).collect(Collectors.joining())
				+ "\ntransition swap: a <-> b\n"
				+ IntStream.range(0, 16).mapToObj(t -> "transition t" + t + ": " + side(t, 0) + " <-> " + side(t, 1))
						.collect(Collectors.joining("\n"));
	}

	private static String side(int t, int side) {
		return IntStream.range(0, 4).mapToObj(k -> 2 + (7 * t + 11 * k * k + 5 * side) % 23 + " p"
				+ (t + (2 * k + side) * (t % 3 * 2 + 5)) % 24).collect(Collectors.joining(" + "));
	}

	private static OpenView start(IFile file) throws PartInitException {
		Workbench.open(file);
		OpenView witnesses = OpenView.of(WitnessesView.ID);
		witnesses.press("Compile mutual reachability");
		witnesses.awaitLabel("Compiling " + file.getName());
		return witnesses;
	}

	@AfterEach
	void restoreTheLimit() {
		InstanceScope.INSTANCE.getNode(TimeLimit.NODE).remove(TimeLimit.KEY);
	}

	@Test
	void cancellingKeepsWhatWasFound() throws Exception {
		OpenView witnesses = start(Workbench.file("endless.pnet", endless()));
		witnesses.awaitLabel("24 places");
		witnesses.press("Cancel");
		witnesses.awaitLabel("Partial: cancelled");
		assertEquals(0, Job.getJobManager().find(CompileJob.class).length);
		OpenView formula = OpenView.of(FormulaView.ID);
		assertTrue(awaitListing(formula, "a + b = a' + b'").contains("partial"));
		formula.awaitLabel("Partial");
		formula.choose(1, "SMT-LIB");
		awaitListing(formula, "(define-fun mutual-partial");
		formula.choose(1, "Text");
	}

	@Test
	void theTimeLimitEndsACompilation() throws Exception {
		InstanceScope.INSTANCE.getNode(TimeLimit.NODE).putInt(TimeLimit.KEY, 1);
		start(Workbench.file("endless.pnet", endless())).awaitLabel("Partial: the time limit was reached");
	}

	@Test
	void anotherFileCompilesMeanwhile() throws Exception {
		IFile endless = Workbench.file("endless.pnet", endless());
		start(endless);
		OpenView witnesses = compile(Workbench.example("mutex.pnet"));
		assertEquals(List.of("Compiling endless.pnet"),
				Stream.of(Job.getJobManager().find(CompileJob.class)).map(Job::getName).toList());
		Workbench.open(endless);
		witnesses.press("Cancel, and keep what is found");
		witnesses.awaitLabel("Partial: cancelled");
	}

	@Test
	void deletingTheFileEndsItsCompilation() throws Exception {
		IFile endless = Workbench.file("endless.pnet", endless());
		start(endless);
		endless.delete(true, null);
		waitFor("the job's end", () -> Job.getJobManager().find(CompileJob.class).length == 0);
	}
}
