package org.retour.ui.internal.parts;

import java.util.regex.Pattern;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** Read-only text in the editors' font, with comments and the words of logic in colour. */
public final class Listing {
	private static final Pattern COMMENT = Pattern.compile("\\s*(//|;|%)");
	/** Quoted names come first, so that no word in them is taken for a keyword. */
	private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"|\\|[^|]*+\\||(?<![\\p{L}\\d_'-])"
			+ "(and|or|not|where|for all|forall|let|mod|true|false|define-fun|Int|Bool)(?![\\p{L}\\d_'-])"
			+ "|(\\\\[a-z]++)");

	/** In letters: how far the rest of a wrapped line is set in from its start, and the most that the start counts. */
	private static final int HANGING = 3;
	private static final int DEEPEST = 16;

	private Listing() {
	}

	public static StyledText create(Composite parent, int style) {
		StyledText text = new StyledText(parent, style | SWT.READ_ONLY | SWT.MULTI | SWT.V_SCROLL);
		text.setFont(JFaceResources.getTextFont());
		text.setData("org.eclipse.e4.ui.css.id", "RetourListing");
		text.setMargins(6, 4, 6, 4);
		text.setAlwaysShowScrollBars(false);
		GC gc = new GC(text);
		int letter = gc.stringExtent("0").x;
		gc.dispose();
		text.addLineStyleListener(event -> {
			event.styles = styles(event.lineText, event.lineOffset, Palette.of(text));
			int indent = event.lineText.length() - event.lineText.stripLeading().length();
			event.wrapIndent = letter * (Math.min(indent, DEEPEST) + HANGING);
		});
		return text;
	}

	private static StyleRange[] styles(String line, int offset, Palette palette) {
		if (COMMENT.matcher(line).lookingAt()) {
			return new StyleRange[] { new StyleRange(offset, line.length(), palette.faint(), null) };
		}
		return TOKEN.matcher(line).results().filter(token -> token.group(1) != null || token.group(2) != null)
				.map(token -> new StyleRange(offset + token.start(), token.end() - token.start(), palette.keyword(),
						null, SWT.BOLD))
				.toArray(StyleRange[]::new);
	}
}
