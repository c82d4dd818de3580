package org.retour.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.retour.ui.internal.Workbench.waitFor;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.retour.ui.internal.Workbench;

/** Prints how long the UI thread is busy while lines are typed into a large net. It sets no limit on the times. */
class TypingSpeedTest extends EditorTestCase {
	private static final int PLACES = 2000;
	private static final Duration BETWEEN_KEYS = Duration.ofMillis(100);
	/** Long enough for the markers, the outline, the verdicts and the views to catch up. */
	private static final Duration BETWEEN_WORDS = Duration.ofMillis(900);
	private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

	/** The durations of some pieces of work, on the clock and on the UI thread's processor. */
	private record Times(List<Long> elapsed, List<Long> busy) {
		Times() {
			this(new ArrayList<>(), new ArrayList<>());
		}

		boolean record(BooleanSupplier work) {
			long start = System.nanoTime();
			long cpu = THREADS.getCurrentThreadCpuTime();
			boolean isDone = work.getAsBoolean();
			if (isDone) {
				busy.add(THREADS.getCurrentThreadCpuTime() - cpu);
				elapsed.add(System.nanoTime() - start);
			}
			return isDone;
		}

		private static String summary(List<Long> nanos) {
			List<Long> sorted = nanos.stream().sorted().toList();
			return String.format(Locale.ROOT, "median %.1f ms, longest %.1f ms", sorted.get(sorted.size() / 2) / 1e6,
					sorted.get(sorted.size() - 1) / 1e6);
		}

		@Override
		public String toString() {
			return elapsed.size() + "; elapsed: " + summary(elapsed) + "; processor: " + summary(busy);
		}
	}

	@Test
	void typingIntoALargeNet() throws Exception {
		assumeTrue(System.getenv("RETOUR_MEASURE") != null, "a measurement: set RETOUR_MEASURE to take it");
		Workbench.page().showView(IPageLayout.ID_OUTLINE);
		OpenEditor open = OpenEditor.of(ring());
		waitFor("the check to start", () -> !open.minings().isEmpty());
		open.putCaret("transition t" + PLACES / 2 + ":");
		type(open, "transition warm: p1 -> p2\n", new Times(), new Times());
		Times keys = new Times();
		Times events = new Times();
		String lines = "place fresh = 2\ntransition in: p17 + p18 -> 2 fresh\ntransition out: fresh -> p1999 // back\n";
		type(open, lines, keys, events);
		assertTrue(open.text().contains(lines));
		System.out.println("Keys, with their repainting: " + keys);
		System.out.println("Other events: " + events);
	}

	private static String ring() {
		return IntStream.range(0, PLACES).mapToObj(index -> "place p" + index + "\n").collect(Collectors.joining())
				+ IntStream.range(0, PLACES)
						.mapToObj(
								index -> "transition t" + index + ": p" + index + " -> p" + (index + 1) % PLACES + "\n")
						.collect(Collectors.joining())
				+ "check p0 <-> p1\n";
	}

	private static void type(OpenEditor open, String text, Times keys, Times events) throws InterruptedException {
		StyledText widget = open.viewer().getTextWidget();
		for (char character : text.toCharArray()) {
			Event key = new Event();
			key.character = character;
			keys.record(() -> {
				widget.notifyListeners(SWT.KeyDown, key);
				widget.update();
				return true;
			});
			long end = System.nanoTime() + (Character.isWhitespace(character) ? BETWEEN_WORDS : BETWEEN_KEYS).toNanos();
			while (System.nanoTime() < end) {
				if (!events.record(widget.getDisplay()::readAndDispatch)) {
					Thread.sleep(1);
				}
			}
		}
	}
}
