package org.retour.ui.internal.witnesses;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.retour.ui.internal.contents.Entry;

/** The entries of a table of contents, for a tree viewer. */
final class EntryTree implements ITreeContentProvider {
	@Override
	public Object[] getElements(Object roots) {
		return (Object[]) roots;
	}

	@Override
	public Object[] getChildren(Object entry) {
		return ((Entry) entry).children().toArray();
	}

	@Override
	public @Nullable Object getParent(Object element) {
		return element instanceof Entry entry ? entry.parent().orElse(null) : null;
	}

	@Override
	public boolean hasChildren(Object entry) {
		return ((Entry) entry).hasChildren();
	}
}
