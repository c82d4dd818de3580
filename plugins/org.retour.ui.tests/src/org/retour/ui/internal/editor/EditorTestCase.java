package org.retour.ui.internal.editor;

import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.retour.ui.internal.Workbench;

/** Leaves no editor open and no file behind. */
public abstract class EditorTestCase {
	@AfterEach
	final void clear() throws CoreException {
		Workbench.clear();
	}
}
