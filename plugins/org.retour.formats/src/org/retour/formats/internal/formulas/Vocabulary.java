package org.retour.formats.internal.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

import org.retour.core.internal.formula.Definition;
import org.retour.core.internal.formula.Formula;
import org.retour.core.internal.formula.Variable;

/**
 * The variables and definitions of a formula, each with a name that no other has. Distinct variables must never be
 * written alike, whatever the user called them, or the output would say something else than the formula.
 */
final class Vocabulary {

	private final Map<Definition, String> definitions = new LinkedHashMap<>();
	private final Map<Variable, Variable> variables = new HashMap<>();

	/** @param nodes every subformula of the root, through quantifiers and calls, each after its operands */
	Vocabulary(Definition root, List<Formula> nodes) {
		Set<Variable> others = new HashSet<>();
		Set<String> taken = new HashSet<>(Set.of(root.name()));
		for (Formula formula : nodes) {
			if (formula instanceof Formula.Call call && !definitions.containsKey(call.definition())) {
				definitions.put(call.definition(), fresh(call.definition().name(), taken));
				others.addAll(call.definition().parameters());
			} else if (formula instanceof Formula.Forall forall) {
				others.addAll(forall.variables());
			}
			Sharing.terms(formula).forEach(term -> others.addAll(term.coefficients().keySet()));
		}
		SortedSet<Variable> sorted = new TreeSet<>(others);
		List<Variable> all = new ArrayList<>(root.parameters());
		all.addAll(sorted);
		// Only the second marking has a mark of its own, so places and parameters draw on the same names.
		Set<String> primed = new HashSet<>();
		Set<String> plain = new HashSet<>();
		for (Variable variable : all) {
			variables.computeIfAbsent(variable, same -> new Variable(same.role(), same.index(),
					fresh(same.name(), same.role() == Variable.Role.TARGET ? primed : plain)));
		}
	}

	/** The definitions that are called, each after those that it calls. */
	List<Definition> definitions() {
		return List.copyOf(definitions.keySet());
	}

	String name(Definition definition) {
		return definitions.getOrDefault(definition, definition.name());
	}

	/** Spells each variable once, under its distinct name. */
	Function<Variable, String> spelling(Function<Variable, String> spell) {
		Map<Variable, String> spelled = new HashMap<>();
		variables.forEach((variable, distinct) -> spelled.put(variable, spell.apply(distinct)));
		return variable -> Objects.requireNonNull(spelled.get(variable));
	}

	private static String fresh(String wanted, Set<String> taken) {
		String name = wanted;
		for (int i = taken.size(); !taken.add(name); i++) {
			name = wanted + "_" + i;
		}
		return name;
	}
}
