package org.retour.ui.internal.parts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.retour.ui.internal.Workbench.waitFor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.retour.ui.internal.Workbench;
import org.retour.ui.internal.witnesses.WitnessesView;

/** Starts each test with no file, and fails it if Retour's code has left an error in the log. */
public abstract class ViewTestCase {
	private final List<IStatus> errors = new CopyOnWriteArrayList<>();
	private final ILogListener listener = (status, plugin) -> {
		if (status.getException() != null && Stream.of(status.getException().getStackTrace())
				.anyMatch(call -> call.getClassName().startsWith("org.retour.") && !call.getClassName().endsWith("Test")
						&& !call.getClassName().equals(Workbench.class.getName()))) {
			errors.add(status);
		}
	};

	@BeforeEach
	final void prepare() throws CoreException {
		Workbench.page().getWorkbenchWindow().getShell().setSize(1600, 1000);
		Workbench.clear();
		Platform.addLogListener(listener);
	}

	@AfterEach
	final void tidy() throws CoreException {
		Workbench.clear();
		Platform.removeLogListener(listener);
		assertEquals(List.of(), errors);
	}

	/** Opens the file and compiles it from the toolbar of the Witnesses view. */
	protected static OpenView compile(IFile file) throws PartInitException {
		Workbench.open(file);
		OpenView witnesses = OpenView.of(WitnessesView.ID);
		witnesses.press("Compile mutual reachability");
		witnesses.awaitLabel("Exact");
		return witnesses;
	}

	/** The listing of the view, once it holds the text. */
	protected static String awaitListing(OpenView view, String text) {
		waitFor("a listing with " + text, () -> view.first(StyledText.class).getText().contains(text));
		return view.first(StyledText.class).getText();
	}

	protected static String selectedText() {
		return ((ITextSelection) ((ITextEditor) Workbench.page().getActiveEditor()).getSelectionProvider()
				.getSelection()).getText();
	}
}
