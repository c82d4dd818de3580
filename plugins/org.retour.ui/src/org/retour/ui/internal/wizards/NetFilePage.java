package org.retour.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Asks for the folder and the name of a new {@code .pnet} file. */
class NetFilePage extends WizardNewFileCreationPage {
	private String content = "";

	NetFilePage(String title, String description, IStructuredSelection selection) {
		super("file", selection.isEmpty() ? onlyProject() : selection);
		setTitle(title);
		setDescription(description);
		setFileExtension("pnet");
	}

	private static IStructuredSelection onlyProject() {
		IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
		return projects.length == 1 ? new StructuredSelection(projects[0]) : StructuredSelection.EMPTY;
	}

	/** The name without its extension. */
	final String stem() {
		return IPath.fromOSString(getFileName()).removeFileExtension().lastSegment();
	}

	/** Null if it failed, which the user has then been told. */
	final @Nullable IFile create(String text) {
		content = text;
		return createNewFile();
	}

	@Override
	protected final InputStream getInitialContents() {
		return new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8));
	}

	@Override
	protected void createAdvancedControls(Composite parent) {
		// They link to a file that exists, and this one is to be written.
	}

	@Override
	protected final IStatus validateLinkedResource() {
		return Status.OK_STATUS;
	}

	@Override
	protected final void createLinkTarget() {
		// There is no link.
	}
}
