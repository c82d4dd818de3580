package org.retour.ui.internal.unfolding;

import org.retour.ui.internal.parts.FocusView;
import org.retour.ui.internal.parts.Frame;

/** The Unfolding view. */
public final class UnfoldingView extends FocusView {
	public static final String ID = "org.retour.ui.views.unfolding";

	@Override
	protected Runnable createPane(Frame parent) {
		return new UnfoldingPane(parent)::refresh;
	}
}
