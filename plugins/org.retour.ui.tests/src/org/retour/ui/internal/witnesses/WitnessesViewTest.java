package org.retour.ui.internal.witnesses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.retour.ui.internal.Workbench;
import org.retour.ui.internal.bases.BasesView;
import org.retour.ui.internal.formula.FormulaView;
import org.retour.ui.internal.lattice.LatticeView;
import org.retour.ui.internal.net.NetView;
import org.retour.ui.internal.parts.OpenView;
import org.retour.ui.internal.parts.ViewTestCase;
import org.retour.ui.internal.store.NetFile;
import org.retour.ui.internal.store.Store;
import org.retour.ui.internal.unfolding.UnfoldingView;

class WitnessesViewTest extends ViewTestCase {
	@Test
	void everyEmptyViewSaysWhatToDo() throws Exception {
		List<String> ids = List.of(WitnessesView.ID, UnfoldingView.ID, LatticeView.ID, BasesView.ID, FormulaView.ID);
		ids.forEach(id -> OpenView.of(id).awaitLabel("right-click a net file"));
		OpenView.of(NetView.ID).awaitLabel("Open a net");
		Workbench.open(Workbench.example("mutex.pnet"));
		ids.forEach(id -> OpenView.of(id).awaitLabel("Compile mutex.pnet to see"));
	}

	@Test
	void listsTheCompilationInTheUsersNames() throws Exception {
		OpenView view = compile(Workbench.file("mixed.pnet", """
				place "a & b" = 1, c, even, sink
				transition swap: "a & b" <-> c
				transition grow: 0 <-> 2 even
				transition lose: c -> sink
				marking lost = sink
				"""));
		view.expand(view.item("Simplifications"));
		view.awaitLabel("Exact: mixed.pnet");
		view.select(view.item("Drop lose  can never be undone"));
		view.awaitLabel("in no T-invariant");
		assertTrue(view.items().stream().map(TreeItem::getText)
				.anyMatch(List.of("\"a & b\" := c", "c := \"a & b\"")::contains));
		view.item("Component 1  even");
		view.item("Witness 1  1 state");
		assertTrue(view.item("Fixed places").getText().contains("sink"));
		view.item("lost  infinite, 1 state");
	}

	@Test
	void opensSubNetsAndGivesTheClassOfEachMarking() throws Exception {
		OpenView view = compile(Workbench.example("philosophers.pnet"));
		// Each philosopher thinks, waits or eats, and no two share a fork: 14 markings, one of them the deadlock.
		view.item("initial  13 markings");
		view.item("deadlock  1 marking");
		TreeItem subnet = view.item("Sub-net");
		view.expand(subnet);
		assertFalse(subnet.getItem(0).getText().isEmpty());
	}

	@Test
	void showsWhatReadingLeftOut() throws Exception {
		OpenView view = compile(Workbench.file("timed.net", "net timed\ntr t [1,2] p -> q\npl p (1)\n"));
		assertTrue(view.item("Remarks on the file").getItem(0).getText().endsWith("line 2"));
	}

	@Test
	void isStaleAfterAnEditUntilCompiledAgain() throws Exception {
		IFile file = Workbench.file("edited.pnet", "place p, q\ntransition t: p <-> q\n");
		OpenView view = compile(file);
		ITextEditor editor = Workbench.open(file);
		editor.getDocumentProvider().getDocument(editor.getEditorInput()).replace(0, 0, "place r\n");
		view.awaitLabel("Stale");
		OpenView.of(FormulaView.ID).awaitLabel("Stale");
		assertEquals(Optional.empty(), NetFile.of(file).flatMap(Store.instance()::currentCompilation));
		view.press("Compile again");
		view.item("Net  3 places");
		view.awaitLabel("Exact");
	}

	@Test
	void isStaleAfterAChangeOnDisk() throws Exception {
		OpenView view = compile(Workbench.file("replaced.pnet", "place p = 1"));
		Workbench.file("replaced.pnet", "place p = ");
		view.awaitLabel("Stale: replaced.pnet has changed, and has errors");
	}

	@Test
	void followsTheActiveEditor() throws Exception {
		IFile ferry = Workbench.example("ferry.pnet");
		OpenView view = compile(ferry);
		view.select(view.item("stranded"));
		compile(Workbench.example("mutex.pnet")).item("Mutex");
		Workbench.open(ferry);
		view.item("Ferry");
		assertEquals(view.item("stranded"), view.first(Tree.class).getSelection()[0]);
		OpenView.of(UnfoldingView.ID).awaitLabel("The class of stranded");
		Workbench.page().closeAllEditors(false);
		view.awaitLabel("right-click a net file");
	}
}
