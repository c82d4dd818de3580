package org.retour.ui.internal.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A wizard that ends with a new {@code .pnet} file in an editor. */
abstract class NetFileWizard extends BasicNewResourceWizard {
	/** Creates the page's file and opens it. */
	protected final boolean create(NetFilePage page, String text) {
		IFile file = page.create(text);
		if (file == null) {
			return false;
		}
		selectAndReveal(file);
		try {
			IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
		} catch (PartInitException e) {
			StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
		}
		return true;
	}
}
