package org.retour.ui.internal.bases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.ui.internal.Workbench.waitFor;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.retour.ui.internal.Workbench;
import org.retour.ui.internal.parts.OpenView;
import org.retour.ui.internal.parts.ViewTestCase;

class BasesViewTest extends ViewTestCase {
	/** Pairs of tokens move freely among the places, and enough of them in the first can change q. */
	private static OpenView basisOf(int places, int pairs) throws Exception {
		String key = 2 * pairs + " p0";
		OpenView witnesses = compile(Workbench.file("pairs.pnet", "place p0, q\n"
				+ IntStream.range(1, places)
						.mapToObj(i -> "place p%d transition t%1$d: 2 p0 <-> 2 p%1$d\n".formatted(i))
						.collect(Collectors.joining())
				+ "transition open: " + key + " <-> " + key + " + q"));
		witnesses.select(witnesses.item("Witness 1"));
		return OpenView.of(BasesView.ID);
	}

	@Test
	void listsAndPlotsTheMinimalMarkings() throws Exception {
		OpenView view = basisOf(2, 2);
		waitFor("the rows", () -> view.rows().size() == 3);
		assertEquals(Set.of("4 p0 | 4 | 0 | 0", "2 p0 + 2 p1 | 2 | 0 | 2", "4 p1 | 0 | 0 | 4"),
				view.rows().stream().map(row -> row.substring("1 | ".length())).collect(Collectors.toSet()));
		view.choose(0, "p1");
		view.choose(1, "p0");
		awaitCorners(view, "(p0, p1): (0, 4), (2, 2), (4, 0)");
		view.choose(0, "q");
		awaitCorners(view, "(p0, q): (0, 0)");
	}

	private static void awaitCorners(OpenView view, String corners) {
		waitFor(corners, () -> String.valueOf(view.first(StaircasePlot.class).getToolTipText()).endsWith(corners));
	}

	@Test
	void reachesAnyOfAHundredMillionVectors() throws Exception {
		OpenView view = basisOf(7, 64);
		// The ways to share 64 pairs among 7 places: 70 choose 6.
		view.awaitLabel("131,115,985 minimal markings");
		Text position = view.first(Text.class);
		position.setText("100000000");
		position.notifyListeners(SWT.DefaultSelection, new Event());
		waitFor("that row", () -> view.rows().stream().anyMatch(row -> row.startsWith("100,000,000 |")));
		assertEquals(128, Stream.of(view.rows().get(0).split(" \\| ")).skip(2).mapToInt(Integer::parseInt).sum());
		view.press("Last page");
		Table table = view.first(Table.class);
		waitFor("the last row", () -> OpenView.row(table, table.getItemCount() - 1).startsWith("131,115,985 |"));
	}

	@Test
	void anAxisHasRoomForCountsOfAnySize() {
		for (BigInteger count : List.of(BigInteger.ZERO, BigInteger.valueOf(9), BigInteger.TEN.pow(400))) {
			Axis axis = Axis.covering(count, 6);
			assertTrue(axis.ticks() <= 6 && axis.share(count) < 1 && axis.label(axis.ticks()).length() < 10,
					axis.toString());
		}
	}
}
