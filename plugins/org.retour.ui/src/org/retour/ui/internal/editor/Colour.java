package org.retour.ui.internal.editor;

import java.util.Locale;

import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The editor's colours. Each is defined in {@code plugin.xml}, and for the dark theme in {@code css/dark.css}. */
public enum Colour {
	KEYWORD, TRANSITION, ARROW, NUMBER, QUOTED, COMMENT, HOLDS, FAILS;

	/** How the key of each starts in the workbench's colour registry. */
	public static final String PREFIX = "org.retour.ui.editor.";

	/** As the theme and the user's preferences have it now. */
	public Color get() {
		return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry()
				.get(PREFIX + name().toLowerCase(Locale.ROOT));
	}
}
