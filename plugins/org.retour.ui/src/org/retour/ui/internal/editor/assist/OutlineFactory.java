package org.retour.ui.internal.editor.assist;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.retour.ui.internal.editor.Documents;

/** Gives the editor of a {@code .pnet} file its outline. */
public final class OutlineFactory implements IAdapterFactory {
	@Override
	@NonNullByDefault({})
	public <T> T getAdapter(Object adaptable, Class<T> type) {
		return adaptable instanceof ITextEditor editor && Documents.of(editor).isPresent()
				? type.cast(new OutlinePage(editor))
				: null;
	}

	@Override
	public Class<?>[] getAdapterList() {
		return new Class<?>[] { IContentOutlinePage.class };
	}
}
