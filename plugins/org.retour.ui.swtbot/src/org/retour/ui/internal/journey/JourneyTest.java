package org.retour.ui.internal.journey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swtbot.eclipse.finder.widgets.SWTBotEclipseEditor;
import org.eclipse.swtbot.swt.finder.junit5.SWTBotJunit5Extension;
import org.eclipse.swtbot.swt.finder.utils.SWTBotPreferences;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The path of a new user, through menus, wizards, the keyboard and the views. */
@ExtendWith(SWTBotJunit5Extension.class)
class JourneyTest {
	private static final String COMPILE = "Compile mutual reachability";
	private static final String WITNESSES = "Witnesses";
	private static final User USER = new User();

	@BeforeAll
	static void createProject() {
		SWTBotPreferences.KEYBOARD_LAYOUT = "EN_US";
		SWTBotPreferences.KEYBOARD_STRATEGY = "org.eclipse.swtbot.swt.finder.keyboard.MockKeyboardStrategy";
		SWTBotPreferences.TIMEOUT = 60_000;
		USER.createsAProject();
	}

	@Test
	void writesANetAndStudiesItsWitness() {
		SWTBotEclipseEditor editor = USER.createsANet("pump.pnet");
		editor.setText("");
		editor.typeText("""
				net Pump
				place up = 1, down, water
				transition push: up -> down + 2 water
				transition pull: down -> up
				transition drain: up + 2 watr -> up
				""");
		USER.sees(() -> USER.texts("Problems"), rows -> rows.stream().anyMatch(row -> row.contains("watr")));

		editor.show();
		editor.navigateTo(4, editor.getTextOnLine(4).indexOf("r ->"));
		editor.typeText("e");
		editor.save();
		USER.sees(() -> USER.texts("Problems"), List::isEmpty);

		USER.rightClicks("pump.pnet", COMPILE);
		USER.reads(WITNESSES, "Exact");
		USER.sees(() -> USER.opens("Formula").bot().styledText().getText(), text -> text.contains("water'"));

		// The handle is up or down, and a stroke changes the water by two.
		USER.selects(WITNESSES, "initial");
		USER.sees(() -> USER.drawing("Unfolding").nodes().size(), states -> states == 2);
		assertEquals(3, USER.drawing("Unfolding").arrows().size());

		USER.selects(WITNESSES, "Witness 1");
		USER.sees(() -> USER.drawing("Unfolding").nodes().size(), states -> states == 1);
		USER.sees(() -> USER.column("Lattice", 1), changes -> changes.contains("+2 water"));
		USER.opens("Lattice").bot().table().select(0);
		USER.reads("Lattice", "A cycle for");
		// The simplified net counts `up` as `down + 2 water`, so no cycle starts from less water.
		USER.sees(() -> USER.column("Upward-closed bases", 1), List.of("2 water")::equals);
	}

	@Test
	void cancelsALongJobAndKeepsThePartialResult() {
		SWTBotEclipseEditor editor = USER.createsANet("dense.pnet");
		editor.setText(denseNet());
		editor.save();
		editor.contextMenu(COMPILE).click();
		USER.reads(WITNESSES, "Compiling dense.pnet");

		USER.opens(WITNESSES).toolbarButton("Cancel, and keep what is found").click();
		USER.reads(WITNESSES, "Partial");
		String formula = USER.sees(() -> USER.opens("Formula").bot().styledText().getText(), text -> !text.isEmpty());
		assertTrue(formula.contains("partial"), formula);
	}

	/** Reversible transitions with random weights: the Markov basis alone is out of reach. */
	private static String denseNet() {
		int places = 40;
		Random random = new Random(1);
		Supplier<String> side = () -> random.ints(4, 0, places).mapToObj(p -> 1 + random.nextInt(30) + " p" + p)
				.collect(Collectors.joining(" + "));
		return IntStream.range(0, places).mapToObj(p -> "p" + p)
				.collect(Collectors.joining(", ", "net Dense\nplace ", "\n"))
				+ IntStream.range(0, 3 * places / 4)
						.mapToObj(t -> "transition t" + t + ": " + side.get() + " <-> " + side.get() + "\n")
						.collect(Collectors.joining());
	}
}
