package org.retour.ui.internal.bases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.retour.ui.internal.Workbench.waitFor;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
		return basisOf("place p0, q\n"
				+ IntStream.range(1, places)
						.mapToObj(i -> "place p%d transition t%1$d: 2 p0 <-> 2 p%1$d\n".formatted(i))
						.collect(Collectors.joining())
				+ "transition open: " + key + " <-> " + key + " + q");
	}

	private static OpenView basisOf(String net) throws Exception {
		OpenView witnesses = compile(Workbench.file("pairs.pnet", net));
		witnesses.select(witnesses.item("Witness 1"));
		return OpenView.of(BasesView.ID);
	}

	@Test
	void listsAndPlotsTheMinimalMarkings() throws Exception {
		OpenView view = basisOf(2, 2);
		waitFor("the rows", () -> view.rows().size() == 3);
		assertEquals(Set.of("4 p0 | 4 | 0 | 0", "2 p0 + 2 p1 | 2 | 0 | 2", "4 p1 | 0 | 0 | 4"),
				view.rows().stream().map(row -> row.substring("1 | ".length())).collect(Collectors.toSet()));
		awaitCorners(view, "with enough elsewhere: (0, 4), (2, 2), (4, 0)");
		view.choose(1, "p0");
		view.choose(0, "q");
		awaitCorners(view, "(p0, q), with enough elsewhere: (0, 0)");
	}

	@Test
	void aRowFixesTheOtherPlacesOfThePlot() throws Exception {
		OpenView view = basisOf(3, 2);
		waitFor("the rows", () -> view.rows().size() == 6);
		view.choose(0, "p1");
		view.choose(1, "p0");
		awaitCorners(view, "(p0, p1), with enough elsewhere: (0, 0)");
		int row = view.rows().stream().map(text -> text.split(" \\| ")[1]).toList().indexOf("2 p0 + 2 p2");
		view.selectRow(row);
		awaitCorners(view, "the rest as in row " + (row + 1) + ": (0, 2), (2, 0)");
	}

	private static void awaitCorners(OpenView view, String corners) {
		waitFor(corners, () -> String.valueOf(view.first(StaircasePlot.class).getToolTipText()).endsWith(corners));
	}

	@Test
	void reachesAnyOfAHundredMillionVectors() throws Exception {
		// Each of 27 pairs of tokens is needed, and may be in either of two places: 2^27 ways.
		String key = IntStream.range(0, 27).mapToObj(i -> "2 a" + i).collect(Collectors.joining(" + "));
		OpenView view = basisOf(IntStream.range(0, 27)
				.mapToObj("place a%d, b%1$d transition t%1$d: 2 a%1$d <-> 2 b%1$d\n"::formatted)
				.collect(Collectors.joining()) + "place q transition open: " + key + " <-> " + key + " + q");
		view.awaitLabel("134,217,728 minimal markings");
		Text position = view.first(Text.class);
		position.setText("100000000");
		position.notifyListeners(SWT.DefaultSelection, new Event());
		waitFor("that row", () -> view.rows().stream().anyMatch(row -> row.startsWith("100,000,000 |")));
		assertEquals(key, view.rows().get(0).split(" \\| ")[1].replace('b', 'a'));
		view.press("Last page");
		Table table = view.first(Table.class);
		waitFor("the last row", () -> OpenView.row(table, table.getItemCount() - 1).startsWith("134,217,728 |"));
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
