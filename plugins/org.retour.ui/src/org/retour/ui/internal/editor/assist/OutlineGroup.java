package org.retour.ui.internal.editor.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.retour.pnet.internal.Span;
import org.retour.pnet.internal.SyntaxTree;
import org.retour.pnet.internal.ide.Category;
import org.retour.pnet.internal.ide.OutlineEntry;
import org.retour.ui.internal.Icons;

/**
 * The rows of one category in the outline. An edit changes few of them, and only those are touched, so that typing
 * stays quick while thousands are shown.
 */
final class OutlineGroup {
	/** A longer group starts folded, and a larger change is made in one go. */
	private static final int MANY = 100;

	private final Category category;
	private final List<Row> rows = new ArrayList<>();

	/** Equal only to itself, as two lines of a text may say the same. */
	final class Row {
		private final OutlineEntry entry;

		private Row(OutlineEntry entry) {
			this.entry = entry;
		}

		OutlineGroup group() {
			return OutlineGroup.this;
		}

		StyledString label() {
			return new StyledString(entry.name()).append(entry.detail(), StyledString.QUALIFIER_STYLER);
		}

		Optional<Span> locate(SyntaxTree tree) {
			return category.locate(tree, rows.indexOf(this));
		}
	}

	OutlineGroup(Category category) {
		this.category = category;
	}

	Category category() {
		return category;
	}

	List<Row> rows() {
		return rows;
	}

	/** A check gets a question mark, as a tick would read as its verdict. */
	static Image image(Category category) {
		return (switch (category) {
			case PARAMETER -> Icons.PARAMETER;
			case PLACE -> Icons.PLACE;
			case TRANSITION -> Icons.TRANSITION;
			case MARKING -> Icons.MARKING;
			case CHECK -> Icons.QUESTION;
		}).image();
	}

	StyledString label() {
		String name = category.name();
		return new StyledString(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) + "s")
				.append(" (" + rows.size() + ")", StyledString.COUNTER_STYLER);
	}

	void update(List<OutlineEntry> entries, TreeViewer viewer) {
		int shared = Math.min(rows.size(), entries.size());
		int head = 0;
		while (head < shared && rows.get(head).entry.equals(entries.get(head))) {
			head++;
		}
		int tail = 0;
		while (head + tail < shared
				&& rows.get(rows.size() - 1 - tail).entry.equals(entries.get(entries.size() - 1 - tail))) {
			tail++;
		}
		boolean wasEmpty = rows.isEmpty();
		List<Row> middle = rows.subList(head, rows.size() - tail);
		Object[] gone = middle.toArray();
		List<Row> fresh = entries.subList(head, entries.size() - tail).stream().map(Row::new).toList();
		middle.clear();
		middle.addAll(fresh);
		if (wasEmpty != rows.isEmpty()) {
			viewer.refresh(false);
			viewer.setExpandedState(this, rows.size() <= MANY);
		} else if (gone.length + fresh.size() > MANY || !viewer.getExpandedState(this)) {
			viewer.refresh(this, false);
		} else {
			for (int index = 0; index < fresh.size(); index++) {
				viewer.insert(this, fresh.get(index), head + index);
			}
			viewer.remove(gone);
		}
		viewer.update(this, null);
	}
}
