package org.retour.ui.internal.wizards;

import org.eclipse.ui.INewWizard;
import org.retour.pnet.internal.Names;

/** Creates a file with a small net to start from. */
public final class NewNetWizard extends NetFileWizard implements INewWizard {
	private static final String TEMPLATE = """
			net %s

			place idle = 2, busy

			transition start: idle -> busy
			transition finish: busy -> idle

			// Whatever happens, the net can return to its initial marking.
			check bottom initial
			""";

	@Override
	public void addPages() {
		setWindowTitle("New Petri Net");
		addPage(new NetFilePage("Petri Net", "Create a .pnet file with a small net to start from.", getSelection()));
	}

	@Override
	public boolean performFinish() {
		NetFilePage page = (NetFilePage) getStartingPage();
		return create(page, TEMPLATE.formatted(Names.quote(page.stem())));
	}
}
