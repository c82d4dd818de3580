package org.retour.ui.internal.formula;

import org.retour.ui.internal.parts.FocusView;
import org.retour.ui.internal.parts.Frame;

/** The Formula view. */
public final class FormulaView extends FocusView {
	public static final String ID = "org.retour.ui.views.formula";

	@Override
	protected Runnable createPane(Frame parent) {
		return new FormulaPane(parent)::refresh;
	}
}
