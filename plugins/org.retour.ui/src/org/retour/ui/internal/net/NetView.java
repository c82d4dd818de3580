package org.retour.ui.internal.net;

import org.retour.ui.internal.parts.FocusView;
import org.retour.ui.internal.parts.Frame;

/** The Net view. */
public final class NetView extends FocusView {
	public static final String ID = "org.retour.ui.views.net";

	@Override
	protected Runnable createPane(Frame parent) {
		return new NetPane(parent)::refresh;
	}
}
