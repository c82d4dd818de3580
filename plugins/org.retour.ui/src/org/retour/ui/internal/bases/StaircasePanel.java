package org.retour.ui.internal.bases;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.retour.core.internal.sets.UpwardClosedSet;
import org.retour.ui.internal.contents.Exhibit;
import org.retour.ui.internal.parts.Background;

/** The staircase plot, under the choice of its two places. */
final class StaircasePanel {
	private static final int LISTED = 10;

	private final Combo vertical;
	private final Combo horizontal;
	private final StaircasePlot plot;
	private final Background projecting;
	private Optional<Exhibit> exhibit = Optional.empty();
	private Optional<UpwardClosedSet> set = Optional.empty();

	StaircasePanel(Composite parent) {
		Composite root = new Composite(parent, SWT.NONE);
		GridLayoutFactory.fillDefaults().numColumns(4).spacing(4, 2).extendedMargins(4, 4, 0, 0).applyTo(root);
		vertical = chooser(root, "↑", "The place on the vertical axis");
		horizontal = chooser(root, "→", "The place on the horizontal axis");
		plot = new StaircasePlot(root);
		GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(1, 1).applyTo(plot);
		projecting = new Background(root, reason -> plot.setToolTipText("There is no plot: " + reason + "."));
	}

	private Combo chooser(Composite parent, String arrow, String tooltip) {
		new Label(parent, SWT.NONE).setText(arrow);
		Combo combo = new Combo(parent, SWT.READ_ONLY);
		combo.setToolTipText(tooltip);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
		combo.addListener(SWT.Selection, event -> project());
		return combo;
	}

	void clear() {
		set = Optional.empty();
		projecting.abandon();
		plot.show(Optional.empty());
	}

	/** @param places the first two are plotted, unless places were chosen for another state of the same exhibit */
	void show(UpwardClosedSet next, List<Integer> places, Exhibit owner) {
		set = Optional.of(next);
		if (!exhibit.equals(Optional.of(owner))) {
			exhibit = Optional.of(owner);
			String[] names = IntStream.range(0, places.size()).mapToObj(owner.names()::place).toArray(String[]::new);
			horizontal.setItems(names);
			vertical.setItems(names);
			if (!places.isEmpty()) {
				horizontal.select(places.get(0));
				vertical.select(places.get(Math.min(1, places.size() - 1)));
			}
		}
		project();
	}

	private void project() {
		int x = horizontal.getSelectionIndex();
		int y = vertical.getSelectionIndex();
		String pair = "(" + horizontal.getText() + ", " + vertical.getText() + ")";
		// A place cannot be plotted against itself, so the vertical axis then sets no condition.
		set.ifPresent(shown -> projecting.start("Plotting the staircase",
				budget -> Staircase.of(shown, x, x == y ? -1 : y, budget), staircase -> {
					plot.show(Optional.of(staircase));
					plot.setToolTipText(LegacyActionTools.escapeMnemonics(
							"Shaded: the counts that suffice, given enough tokens elsewhere.\nLeast " + pair + ": "
									+ corners(staircase)));
				}));
	}

	private static String corners(Staircase staircase) {
		return staircase.corners().stream().limit(LISTED).map(corner -> "(" + corner.x() + ", " + corner.y() + ")")
				.collect(Collectors.joining(", ", "", staircase.corners().size() > LISTED ? ", …" : ""));
	}
}
