package org.retour.core.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.retour.core.Net;
import org.retour.core.Progress;
import org.retour.core.internal.limits.Budget;
import org.retour.core.internal.limits.CompilerTuning;
import org.retour.core.internal.limits.DeepStack;
import org.retour.core.internal.net.ActionNet;
import org.retour.core.internal.relation.Compilation;
import org.retour.core.internal.relation.Component;
import org.retour.core.internal.relation.Confines;
import org.retour.core.internal.relation.Delegation;
import org.retour.core.internal.relation.Part;
import org.retour.core.internal.relation.Relation;
import org.retour.core.internal.relation.Simplification;
import org.retour.core.internal.relation.Witness;

/**
 * Compiles a net: simplifies it, splits it into components and has each described, which may call for sub-nets in
 * turn. Once the budget is spent, everything still open is closed with what it has, which is always sound.
 */
public final class Compiler {
	/** A component, and which of its places and actions each canonical one is. */
	private record Known(Component component, CanonicalForm form) {
	}

	/** A component and its scope, both in canonical form. */
	private record Problem(ActionNet net, Set<Confines.Bound> bounds) {
	}

	private final Budget budget;
	private final Map<Problem, Known> known = new HashMap<>();
	/** A problem that comes a second time is solved for all its markings, so that no third time is needed. */
	private final Set<Problem> met = new HashSet<>();

	private Compiler(Budget budget) {
		this.budget = budget;
	}

	/** Never fails for lack of time or memory: the result is then partial. */
	public static Compilation compile(Net net, Progress progress) {
		return compile(net, new Budget(progress));
	}

	public static Compilation compile(Net net, Budget budget) {
		return compile(net, Confines.ALL, budget);
	}

	/** Describes only the classes within the scope. */
	public static Compilation compile(Net net, Confines scope, Budget budget) {
		return compile(net, scope, new Inheritance(CompilerTuning.TRIVIAL_FIXPOINT), budget);
	}

	static Compilation compile(Net net, Confines scope, Inheritance inheritance, Budget budget) {
		return DeepStack.call(() -> new Compiler(budget.share()).run(net, scope, inheritance));
	}

	private Compilation run(Net net, Confines scope, Inheritance inheritance) {
		List<ActionNet> unnamed = new ArrayList<>(List.of(new ActionNet(net.places().size(), List.of())));
		attempt(() -> unnamed.set(0, ActionNet.of(net, budget)));
		Relation relation = relation(unnamed.get(0), scope, inheritance);
		return new Compilation(net, relation, scope, budget.stopped());
	}

	/** Whether the work was finished, and all work before it. */
	private boolean attempt(Runnable work) {
		budget.unlessStopped(() -> {
			work.run();
			return work;
		});
		return budget.stopped().isEmpty();
	}

	private Relation relation(ActionNet net, Confines scope, Inheritance inheritance) {
		List<Simplification> steps = new ArrayList<>();
		List<Part> parts = new ArrayList<>();
		boolean exact = attempt(() -> {
			// The small ones go first, so that one hard component does not cost a partial result all the others.
			List<Subnet> pieces = new ArrayList<>(new Simplifier(net, steps, budget).simplify(scope));
			BitSet substituted = new BitSet();
			steps.stream().filter(Simplification.Substitution.class::isInstance)
					.forEach(step -> substituted.set(((Simplification.Substitution) step).place()));
			pieces.sort(Comparator.comparingInt(piece -> piece.net().size()));
			for (Subnet piece : pieces) {
				int[] places = piece.places();
				attempt(() -> parts.add(part(piece, scope.on(places, substituted), inheritance.on(places))));
			}
		});
		parts.sort(Comparator.comparingInt(part -> Arrays.stream(part.places()).min().orElseThrow()));
		return new Relation(net, steps, parts, exact);
	}

	private Part part(Subnet piece, Confines scope, Inheritance inheritance) {
		CanonicalForm form = CanonicalForm.of(piece.net(), budget);
		Problem problem = new Problem(form.net(), Set.copyOf(scope.on(form.places(), new BitSet()).bounds()));
		Known twin = known.get(problem);
		if (twin == null) {
			Inheritance offered = met.add(problem) ? inheritance : inheritance.withoutSets();
			int claims = offered.claims();
			twin = new Known(component(piece.net(), scope, offered), form);
			if (offered.claims() == claims) {
				known.put(problem, twin);
			}
		}
		int[] places = new int[piece.places().length];
		int[] actions = new int[piece.actions().length];
		for (int i = 0; i < places.length; i++) {
			places[twin.form().places()[i]] = piece.places()[form.places()[i]];
		}
		for (int i = 0; i < actions.length; i++) {
			actions[twin.form().actions()[i]] = piece.actions()[form.actions()[i]];
		}
		return new Part(places, actions, twin.component());
	}

	private Component component(ActionNet net, Confines scope, Inheritance inheritance) {
		budget.progress().report(
				"component " + met.size() + ": " + net.dimension() + " places, " + net.size() + " transitions");
		List<Witness> witnesses = new ArrayList<>();
		List<Delegation> delegations = new ArrayList<>();
		boolean exact = attempt(() -> {
			List<Handover> handovers = Catalysts.split(net, scope.floor(net.dimension()), inheritance, budget)
					.orElseGet(() -> Peeling.peel(net, scope, inheritance, witnesses::add, budget));
			for (Handover handover : handovers) {
				Relation relation = relation(handover.net(), scope, handover.inheritance());
				if (!relation.parts().isEmpty() || !relation.substitutions().isEmpty()) {
					delegations.add(new Delegation(handover.guard(), handover.origins(), relation));
				}
			}
		});
		return new Component(net, witnesses, delegations, exact);
	}
}
