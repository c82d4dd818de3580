package org.retour.ui.internal.lattice;

import org.retour.ui.internal.parts.FocusView;
import org.retour.ui.internal.parts.Frame;

/** The Lattice view. */
public final class LatticeView extends FocusView {
	public static final String ID = "org.retour.ui.views.lattice";

	@Override
	protected Runnable createPane(Frame parent) {
		return new LatticePane(parent)::refresh;
	}
}
