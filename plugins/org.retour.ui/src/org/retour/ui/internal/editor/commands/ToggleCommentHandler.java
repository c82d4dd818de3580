package org.retour.ui.internal.editor.commands;

import java.util.List;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.retour.pnet.internal.Edit;
import org.retour.pnet.internal.Span;
import org.retour.pnet.internal.ide.Comments;

/** Comments the selected lines out, or in again. */
public final class ToggleCommentHandler extends Rewriting {
	@Override
	protected List<Edit> edits(ITextEditor editor, IDocument document, ITextSelection selection) {
		try {
			IRegion last = document.getLineInformation(selection.getEndLine());
			return Comments.toggle(document.get(),
					new Span(document.getLineOffset(selection.getStartLine()), last.getOffset() + last.getLength()));
		} catch (BadLocationException e) {
			throw new IllegalArgumentException("The selection is outside the text", e);
		}
	}
}
