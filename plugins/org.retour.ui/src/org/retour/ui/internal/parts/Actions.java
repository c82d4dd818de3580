package org.retour.ui.internal.parts;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.retour.ui.internal.Icons;

/** Toolbar buttons and the clipboard. */
public final class Actions {
	private Actions() {
	}

	public static IAction of(String label, Icons icon, Runnable work) {
		IAction action = new Action(label, icon.descriptor()) {
			@Override
			public void run() {
				work.run();
			}
		};
		action.setToolTipText(label);
		return action;
	}

	public static void copy(String text) {
		if (!text.isEmpty()) {
			Clipboard clipboard = new Clipboard(Display.getCurrent());
			clipboard.setContents(new Object[] { text }, new Transfer[] { TextTransfer.getInstance() });
			clipboard.dispose();
		}
	}
}
