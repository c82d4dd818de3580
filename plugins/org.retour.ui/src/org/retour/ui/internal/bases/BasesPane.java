package org.retour.ui.internal.bases;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.retour.core.internal.math.Vector;
import org.retour.core.internal.sets.Basis;
import org.retour.core.internal.sets.UpwardClosedSet;
import org.retour.ui.internal.Icons;
import org.retour.ui.internal.contents.Exhibit;
import org.retour.ui.internal.contents.Phrases;
import org.retour.ui.internal.parts.Background;
import org.retour.ui.internal.parts.Banner;
import org.retour.ui.internal.parts.Frame;
import org.retour.ui.internal.parts.Guide;
import org.retour.ui.internal.parts.Offer;

/** The minimal markings at the selected state, as a table and as a staircase. */
final class BasesPane {
	private record Request(Exhibit exhibit, Vector state) {
	}

	/** @param places the most varied first */
	private record Result(UpwardClosedSet set, Basis basis, List<Integer> places) {
	}

	private final Frame frame;
	private final Banner heading;
	private final BasisTable table;
	private final StaircasePanel staircase;
	private final Background counting;
	private Optional<Request> requested = Optional.empty();

	BasesPane(Frame frame) {
		this.frame = frame;
		heading = new Banner(frame.body());
		SashForm sash = new SashForm(frame.body(), SWT.HORIZONTAL);
		GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
		table = new BasisTable(sash);
		staircase = new StaircasePanel(sash);
		sash.setWeights(11, 9);
		counting = new Background(sash, reason -> frame.showMessage("The basis was not computed: " + reason + ".",
				requested.map(request -> new Offer("Try again", () -> start(request)))));
	}

	void refresh() {
		Optional<Request> request = new Guide(frame).exhibit("the least markings that a witness describes")
				.map(exhibit -> new Request(exhibit, frame.focus().state()));
		if (!request.equals(requested)) {
			requested = request;
			counting.abandon();
			table.clear();
			staircase.clear();
			request.ifPresent(this::start);
		}
	}

	private void start(Request request) {
		Exhibit exhibit = request.exhibit();
		heading.show(Icons.BUSY, "Counting the minimal markings…");
		frame.showBody();
		counting.start("Counting the minimal markings of " + exhibit.title(), budget -> {
			UpwardClosedSet set = exhibit.set(request.state(), budget);
			return new Result(set, set.basis(request.state().dimension(), budget), byVariety(set, exhibit));
		}, result -> {
			String state = exhibit.bounded().isEmpty() ? "the only state of " + exhibit.title()
					: "state " + Phrases.shorten(exhibit.names().marking(request.state().toMarking()), 80);
			heading.show(Icons.BASES,
					Phrases.count(result.basis().size(), "minimal marking") + " at " + state + ". "
							+ (exhibit.bounded().cardinality() == request.state().dimension()
									? "It tracks every place, so it is one marking."
									: "With at least these tokens, the state and the lattice decide."));
			table.show(result.basis(), exhibit);
			staircase.show(result.set(), result.places(), exhibit);
		});
	}

	/** Unbounded places before bounded ones, and then those with the most thresholds: they make the best plot. */
	private static List<Integer> byVariety(UpwardClosedSet set, Exhibit exhibit) {
		Map<Integer, Set<BigInteger>> thresholds = new HashMap<>();
		for (UpwardClosedSet node : UpwardClosedSet.nodes(List.of(set))) {
			IntStream.range(0, node.children().size()).mapToObj(node.thresholds()::get)
					.forEach(thresholds.computeIfAbsent(node.place(), place -> new HashSet<>())::add);
		}
		return IntStream.range(0, exhibit.root().dimension()).boxed()
				.sorted(Comparator.<Integer, Boolean>comparing(exhibit.bounded()::get)
						.thenComparing(place -> -thresholds.getOrDefault(place, Set.of()).size()))
				.toList();
	}
}
