package org.retour.ui.internal.parts;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.retour.formats.internal.graphs.Drawing.Point;
import org.retour.ui.internal.Workbench;
import org.retour.ui.internal.bases.BasesView;
import org.retour.ui.internal.canvas.GraphCanvas;
import org.retour.ui.internal.canvas.OpenCanvas;
import org.retour.ui.internal.contents.Entry;
import org.retour.ui.internal.focus.Focus;
import org.retour.ui.internal.focus.Navigation;
import org.retour.ui.internal.formula.FormulaView;
import org.retour.ui.internal.lattice.LatticeView;
import org.retour.ui.internal.net.NetView;
import org.retour.ui.internal.unfolding.UnfoldingView;
import org.retour.ui.internal.witnesses.WitnessesView;

/**
 * Measures how long the UI thread is kept busy while every witness of a net is looked at in every view. It prints the
 * longest event of each kind of step, and sets no limit.
 */
class ResponsivenessTest extends ViewTestCase {
	private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
	private static final Duration QUIET = Duration.ofMillis(150);

	/** By kind of step: the longest event on the clock, and on the UI thread's processor, in nanoseconds. */
	private final Map<String, long[]> longest = new LinkedHashMap<>();
	private int events;

	@Test
	void browsingTheWitnessesOfANet() throws Exception {
		assumeTrue(System.getenv("RETOUR_MEASURE") != null, "a measurement: set RETOUR_MEASURE to take it");
		Path net = Path.of(System.getenv().getOrDefault("RETOUR_NET",
				System.getProperty("retour.root") + "/../shared/corpus/mcc/TriangularGrid-PT-1200.pnml"));
		assumeTrue(Files.exists(net), "set RETOUR_NET to the path of a net");
		Stream.of(NetView.ID, BasesView.ID, LatticeView.ID, UnfoldingView.ID).forEach(OpenView::of);
		OpenView formula = OpenView.of(FormulaView.ID);
		OpenView witnesses = OpenView.of(WitnessesView.ID);
		Workbench.open(Workbench.file(net.getFileName().toString(), Files.readString(net)));
		step("opening the file", () -> Workbench.page().activate(witnesses.part()));
		longest.clear();
		step("showing the result", () -> witnesses.press("Compile mutual reachability"));
		int shown = 0;
		for (int i = 0; i < witnesses.items().size(); i++) {
			TreeItem item = witnesses.items().get(i);
			if (item.getItemCount() > 0) {
				step("expanding the tree", () -> witnesses.expand(item));
			} else if (item.getData() instanceof Entry entry && entry.exhibit().isPresent()) {
				step("selecting a witness", () -> witnesses.select(item));
				explore();
				shown++;
			}
		}
		for (String notation : List.of("SMT-LIB", "LaTeX", "Text")) {
			step("changing the notation", () -> formula.choose(1, notation));
			step("scrolling the formula", () -> formula.first(StyledText.class).setTopIndex(Integer.MAX_VALUE / 100));
		}
		step("drawing the net", () -> OpenView.of(NetView.ID));
		assertTrue(shown > 0, "the net has no witness");
		System.out.println(shown + " witnesses and classes, " + events + " events. The longest, in ms:");
		longest.forEach((kind, times) -> System.out.printf("%-24s %5d elapsed %5d processor%n", kind,
				times[0] / 1_000_000, times[1] / 1_000_000));
	}

	private void explore() {
		OpenView view = new OpenView(Workbench.page().findView(UnfoldingView.ID));
		OpenCanvas graph = new OpenCanvas(view.first(GraphCanvas.class));
		step("fitting the graph", () -> view.press("Fit to the view"));
		step("zooming", () -> view.press("Zoom in"));
		Point state = graph.node(graph.nodes().get(graph.nodes().size() - 1));
		step("selecting a state", () -> graph.click(state));
		step("showing the lattice", () -> new Navigation(Focus.of(Workbench.page())).showView(LatticeView.ID));
	}

	/** The step itself counts as an event, and so does all that follows until the workbench is quiet. */
	private void step(String kind, Runnable action) {
		measure(kind, () -> {
			action.run();
			return true;
		});
		long busy = System.nanoTime();
		while (System.nanoTime() - busy < QUIET.toNanos()) {
			if (measure(kind, Display.getCurrent()::readAndDispatch) || isWorking()) {
				busy = System.nanoTime();
			}
			LockSupport.parkNanos(100_000);
		}
	}

	private static boolean isWorking() {
		return Stream.of(Job.getJobManager().find(null))
				.anyMatch(job -> !job.isSystem() && job.getState() != Job.SLEEPING);
	}

	private boolean measure(String kind, BooleanSupplier work) {
		long start = System.nanoTime();
		long cpu = THREADS.getCurrentThreadCpuTime();
		boolean happened = work.getAsBoolean();
		if (happened) {
			long[] times = longest.computeIfAbsent(kind, key -> new long[2]);
			times[0] = Math.max(times[0], System.nanoTime() - start);
			times[1] = Math.max(times[1], THREADS.getCurrentThreadCpuTime() - cpu);
			events++;
		}
		return happened;
	}
}
