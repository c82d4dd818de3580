package org.retour.ui.internal.editor;

import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.retour.ui.internal.EmptyErrorLog;
import org.retour.ui.internal.Workbench;

/** Leaves no editor open and no file behind. */
@ExtendWith(EmptyErrorLog.class)
public abstract class EditorTestCase {
	@AfterEach
	final void clear() throws CoreException {
		Workbench.clear();
	}
}
