package org.retour.ui.internal.editor.assist;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.widgets.Display;
import org.retour.pnet.internal.PnetDocument;
import org.retour.pnet.internal.Span;
import org.retour.pnet.internal.ide.Declared;
import org.retour.pnet.internal.ide.Description;
import org.retour.ui.internal.editor.Documents;
import org.retour.ui.internal.editor.Parses;
import org.retour.ui.internal.editor.problems.CheckLine;
import org.retour.ui.internal.parts.Palette;

/** Describes the name under the pointer, or the verdict of a check. The text is shown as it is, never as HTML. */
public final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
	/** Sets the first line in bold. */
	private static final class Heading
			implements
				DefaultInformationControl.IInformationPresenter,
				DefaultInformationControl.IInformationPresenterExtension {
		@Override
		public String updatePresentation(Drawable drawable, String text, TextPresentation styles, int width,
				int height) {
			styles.addStyleRange(new StyleRange(0, text.lines().findFirst().orElse("").length(), null, null, SWT.BOLD));
			return text;
		}

		@Override
		@Deprecated
		public String updatePresentation(Display display, String text, TextPresentation styles, int width, int height) {
			return updatePresentation((Drawable) display, text, styles, width, height);
		}
	}

	@Override
	public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
		IDocument document = viewer.getDocument();
		Optional<Span> subject = Parses.ifReady(document)
				.flatMap(parse -> Declared.at(parse.tree(), offset).map(declared -> declared.occurrenceAt(offset))
						.or(() -> CheckLine.at(document, parse, offset).map(CheckLine::keyword)));
		return subject.isPresent() ? Documents.region(subject.get()) : null;
	}

	@Override
	public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
		IDocument document = viewer.getDocument();
		if (document == null || region == null) {
			return null;
		}
		PnetDocument parse = Parses.of(document);
		int middle = region.getOffset() + region.getLength() / 2;
		Optional<String> text = Declared.at(parse.tree(), middle)
				.map(declared -> Description.of(declared, parse.model(),
						index -> UndoPhrase.of(document, parse.model().orElseThrow().net(), index)))
				.or(() -> CheckLine.at(document, parse, middle).map(CheckLine::description));
		return text.isPresent() ? text.get() : null;
	}

	@Override
	@Deprecated
	public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
		return getHoverInfo2(viewer, region);
	}

	@Override
	public IInformationControlCreator getHoverControlCreator() {
		return parent -> {
			var control = new DefaultInformationControl(parent, (String) null, new Heading());
			// On some desktops a hover has no border, and the editor's own background.
			Palette palette = Palette.of(parent);
			control.setBackgroundColor(palette.blueFill());
			control.setForegroundColor(palette.ink());
			return control;
		};
	}
}
