package org.retour.ui.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.ui.internal.Workbench.waitFor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.retour.ui.internal.Workbench;
import org.retour.ui.internal.formula.FormulaView;
import org.retour.ui.internal.parts.OpenView;
import org.retour.ui.internal.parts.ViewTestCase;
import org.retour.ui.internal.witnesses.WitnessesView;

/** Compilations that would not end by themselves. */
class CancellingTest extends ViewTestCase {
	/** With its header, such an array fills whole regions of the heap, and the collector need not copy it. */
	private static final int CHUNK = (8 << 20) - 64;

	private static OpenView start(IFile file) throws PartInitException {
		Workbench.open(file);
		OpenView witnesses = OpenView.of(WitnessesView.ID);
		witnesses.press("Compile mutual reachability");
		witnesses.awaitLabel("Compiling " + file.getName());
		return witnesses;
	}

	@Test
	void cancellingKeepsWhatWasFound() throws Exception {
		OpenView witnesses = start(EndlessNet.file());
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
	void aFullHeapEndsACompilationAndSparesTheWorkbench() throws Exception {
		OpenView witnesses = start(EndlessNet.file());
		witnesses.awaitLabel("24 places");
		Runtime runtime = Runtime.getRuntime();
		System.gc();
		long room = runtime.maxMemory() / 100 * 85 - (runtime.totalMemory() - runtime.freeMemory());
		byte[][] ballast = new byte[(int) (room / CHUNK)][CHUNK];
		System.gc();
		witnesses.awaitLabel("Partial: memory ran out");
		Arrays.fill(ballast, new byte[0]);
		witnesses.item("Component");
		compile(Workbench.example("mutex.pnet"));
	}

	@Test
	void anotherFileCompilesMeanwhile() throws Exception {
		IFile endless = EndlessNet.file();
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
		IFile endless = EndlessNet.file();
		start(endless);
		endless.delete(true, null);
		waitFor("the job's end", () -> Job.getJobManager().find(CompileJob.class).length == 0);
	}
}
