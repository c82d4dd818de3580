package org.retour.formats.internal.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.retour.core.internal.formula.Definition;
import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.limits.Budget;

/**
 * Shortens a formula for a reader, without a solver. An operand need not repeat what its siblings settle, so
 * {@code p >= 1 or (a and (b or p >= 2))} becomes {@code p >= 1 or (a and b)}; and what alternatives have in common is
 * said once. The formula is walked as a tree, so one that is too large for anybody to read is left as it is.
 */
final class Tidying {

	private static final int LARGEST_TREE = 20_000;
	private static final int DEEPEST = 120;
	private static final int ROUNDS = 3;

	/** Of the tree that a formula stands for, without the bodies of what it calls. */
	private record Extent(int size, int depth) {
	}

	/** That the subformula with this number has this value. */
	private record Fact(int formula, boolean value) {
	}

	private final Budget budget;
	/** Equal subformulas get one number, and are one object. */
	private final Map<Object, Formula> shapes = new HashMap<>();
	private final Map<Formula, Integer> numbers = new IdentityHashMap<>();
	private final List<Formula> formulas = new ArrayList<>();
	private final Entailment entailment = new Entailment();
	private final Map<Definition, Definition> definitions = new IdentityHashMap<>();

	private Tidying(Budget budget) {
		this.budget = budget;
	}

	/** An equivalent definition that takes no more room. */
	static Definition of(Definition root, Budget budget) {
		List<Formula> nodes = Sharing.nodes(root.body(), budget);
		if (!isReadable(root, nodes)) {
			return root;
		}
		Definition tidy = new Tidying(budget).tidy(root);
		return weight(Sharing.nodes(tidy.body(), budget)) <= weight(nodes) ? tidy : root;
	}

	private static boolean isReadable(Definition root, List<Formula> nodes) {
		Map<Formula, Extent> extents = new IdentityHashMap<>();
		Set<Definition> all = new HashSet<>(Set.of(root));
		for (Formula formula : nodes) {
			int size = 1;
			int depth = 1;
			for (Formula operand : Sharing.everywhere(formula)) {
				size += formula instanceof Formula.Call ? 0 : extents.get(operand).size();
				depth = Math.max(depth, extents.get(operand).depth() + 1);
				if (size > LARGEST_TREE || depth > DEEPEST) {
					return false;
				}
			}
			extents.put(formula, new Extent(size, depth));
			if (formula instanceof Formula.Call call) {
				all.add(call.definition());
			}
		}
		return all.stream().mapToLong(definition -> extents.get(definition.body()).size()).sum() <= LARGEST_TREE;
	}

	private static long weight(List<Formula> nodes) {
		return nodes.stream().mapToLong(formula -> Sharing.inScope(formula).size()).sum();
	}

	private Definition tidy(Definition definition) {
		Definition tidy = definitions.get(definition);
		if (tidy == null) {
			Formula body = copy(definition.body());
			for (int round = 0; round < ROUNDS; round++) {
				body = factor(prune(body, new LinkedHashMap<>()));
			}
			tidy = new Definition(definition.name(), definition.parameters(), body);
			definitions.put(definition, tidy);
		}
		return tidy;
	}

	private Formula copy(Formula formula) {
		if (formula instanceof Formula.Call call) {
			return unique(Formula.call(tidy(call.definition()), call.arguments()));
		}
		return rebuild(formula, Sharing.everywhere(formula).stream().map(this::copy).toList());
	}

	/** @param facts what may be taken for granted here, each with the number of siblings that grant it */
	private Formula prune(Formula formula, Map<Fact, Integer> facts) {
		budget.tick();
		for (boolean value : new boolean[] { true, false }) {
			if (follows(formula, value, facts)) {
				return unique(Formula.of(value));
			}
		}
		if (formula instanceof Formula.Forall forall) {
			// The facts may speak of the variables that it hides.
			return rebuild(formula, List.of(prune(forall.body(), new LinkedHashMap<>())));
		}
		List<Formula> operands = new ArrayList<>(Sharing.inScope(formula));
		// An operand of a conjunction matters only where the others are true; of a disjunction, false.
		boolean others = formula instanceof Formula.And;
		operands.forEach(operand -> count(facts, fact(operand, others), 1));
		for (int i = operands.size() - 1; i >= 0; i--) {
			count(facts, fact(operands.get(i), others), -1);
			operands.set(i, prune(operands.get(i), facts));
			count(facts, fact(operands.get(i), others), 1);
		}
		operands.forEach(operand -> count(facts, fact(operand, others), -1));
		return operands.isEmpty() ? formula : rebuild(formula, operands);
	}

	private boolean follows(Formula formula, boolean value, Map<Fact, Integer> facts) {
		return facts.containsKey(fact(formula, value)) || !entailment.isSpent()
				&& facts.keySet().stream().filter(fact -> fact.value() == value)
						.map(fact -> formulas.get(fact.formula()))
						.anyMatch(other -> value ? entailment.holds(other, formula) : entailment.holds(formula, other));
	}

	private Fact fact(Formula formula, boolean value) {
		return formula instanceof Formula.Not not ? fact(not.operand(), !value) : new Fact(number(formula), value);
	}

	private static void count(Map<Fact, Integer> facts, Fact fact, int change) {
		if (facts.merge(fact, change, Integer::sum) == 0) {
			facts.remove(fact);
		}
	}

	private Formula factor(Formula formula) {
		budget.tick();
		if (formula instanceof Formula.Call) {
			return formula;
		}
		Formula result = rebuild(formula, Sharing.everywhere(formula).stream().map(this::factor).toList());
		if (!(result instanceof Formula.Or or)) {
			return result;
		}
		List<Formula> common = or.operands().stream().map(Tidying::conjuncts).reduce((a, b) -> select(a, b, true))
				.orElseThrow();
		List<Formula> rests = new ArrayList<>();
		for (Formula operand : or.operands()) {
			add(select(conjuncts(operand), common, false), rests);
		}
		List<Formula> all = new ArrayList<>(common);
		all.add(junction(rests, false));
		return junction(all, true);
	}

	/** Adds an alternative. After {@code a and c}, the alternative {@code b and c} makes {@code (a or b) and c}. */
	private void add(List<Formula> conjuncts, List<Formula> alternatives) {
		if (!alternatives.isEmpty() && conjuncts.size() > 1) {
			List<Formula> last = conjuncts(alternatives.get(alternatives.size() - 1));
			List<Formula> dropped = select(last, conjuncts, false);
			List<Formula> added = select(conjuncts, last, false);
			if (dropped.size() == 1 && added.size() == 1) {
				Formula either = junction(List.of(dropped.get(0), added.get(0)), false);
				alternatives.set(alternatives.size() - 1,
						junction(last.stream().map(each -> each == dropped.get(0) ? either : each).toList(), true));
				return;
			}
		}
		alternatives.add(junction(conjuncts, true));
	}

	private static List<Formula> conjuncts(Formula formula) {
		return formula instanceof Formula.And and ? and.operands() : List.of(formula);
	}

	/** The formulas that are among the others, or those that are not. */
	private List<Formula> select(List<Formula> formulas, List<Formula> others, boolean among) {
		Set<Integer> present = new HashSet<>(numbers(others));
		return formulas.stream().filter(formula -> present.contains(number(formula)) == among).toList();
	}

	/** The same connective or quantifier on other operands. */
	private Formula rebuild(Formula formula, List<Formula> operands) {
		if (formula instanceof Formula.Forall forall) {
			return unique(Formula.forall(forall.variables(), operands.get(0)));
		}
		if (formula instanceof Formula.Not) {
			return unique(Formula.not(operands.get(0)));
		}
		return operands.isEmpty() ? unique(formula) : junction(operands, formula instanceof Formula.And);
	}

	/** With no operand twice, and none of the same connective. */
	private Formula junction(List<Formula> operands, boolean conjunction) {
		Set<Integer> seen = new HashSet<>();
		List<Formula> flat = new ArrayList<>();
		for (Formula operand : operands) {
			boolean same = conjunction ? operand instanceof Formula.And : operand instanceof Formula.Or;
			for (Formula part : same ? Sharing.inScope(operand) : List.of(operand)) {
				if (seen.add(number(part))) {
					flat.add(part);
				}
			}
		}
		return unique(conjunction ? Formula.and(flat) : Formula.or(flat));
	}

	/** @param formula whose operands are unique already */
	private Formula unique(Formula formula) {
		Object shape = formula;
		if (formula instanceof Formula.Forall forall) {
			shape = List.of(forall.variables(), number(forall.body()));
		} else if (!Sharing.inScope(formula).isEmpty()) {
			shape = List.of(formula.getClass(), numbers(Sharing.inScope(formula)));
		}
		Formula first = shapes.computeIfAbsent(shape, unseen -> formula);
		if (numbers.putIfAbsent(first, numbers.size()) == null) {
			formulas.add(first);
		}
		return first;
	}

	private int number(Formula formula) {
		return numbers.get(formula);
	}

	private List<Integer> numbers(List<Formula> formulas) {
		return formulas.stream().map(this::number).toList();
	}
}
