package org.retour.ui.internal.bases;

import org.retour.ui.internal.parts.FocusView;
import org.retour.ui.internal.parts.Frame;

/** The Upward-closed Bases view. */
public final class BasesView extends FocusView {
	public static final String ID = "org.retour.ui.views.bases";

	@Override
	protected Runnable createPane(Frame parent) {
		return new BasesPane(parent)::refresh;
	}
}
