package org.retour.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.util.stream.IntStream;

import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates a project that holds the example nets. */
public final class ExamplesWizard extends BasicNewResourceWizard implements INewWizard {
	private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

	@Override
	public void addPages() {
		setWindowTitle("New Petri Net Examples");
		setNeedsProgressMonitor(true);
		page.setTitle("Petri Net Examples");
		page.setDescription("Create a project with example nets, each of which says what it teaches.");
		page.setInitialProjectName(IntStream.iterate(1, number -> number + 1)
				.mapToObj(number -> Examples.PROJECT + (number == 1 ? "" : " " + number))
				.filter(name -> !ResourcesPlugin.getWorkspace().getRoot().getProject(name).exists()).findFirst()
				.orElseThrow());
		addPage(page);
	}

	@Override
	public boolean performFinish() {
		IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(page.getProjectName());
		description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
		try {
			getContainer().run(true, false,
					new WorkspaceModifyOperation() {
						@Override
						protected void execute(IProgressMonitor monitor) throws CoreException {
							Examples.create(description, monitor);
						}
					});
		} catch (InvocationTargetException e) {
			page.setErrorMessage(e.getTargetException().getMessage());
			return false;
		} catch (InterruptedException cancelled) {
			return false;
		}
		Examples.show(page.getProjectHandle(), getWorkbench().getActiveWorkbenchWindow());
		return true;
	}
}
