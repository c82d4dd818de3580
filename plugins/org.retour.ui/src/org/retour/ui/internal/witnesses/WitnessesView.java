package org.retour.ui.internal.witnesses;

import org.retour.ui.internal.parts.FocusView;
import org.retour.ui.internal.parts.Frame;

/** The Witnesses view. */
public final class WitnessesView extends FocusView {
	public static final String ID = "org.retour.ui.views.witnesses";

	@Override
	protected Runnable createPane(Frame parent) {
		return new WitnessesPane(parent)::refresh;
	}
}
