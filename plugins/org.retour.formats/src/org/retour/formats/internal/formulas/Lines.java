package org.retour.formats.internal.formulas;

import java.util.ArrayList;
import java.util.List;

import org.retour.formats.internal.formulas.Typography.Symbol;

/** Puts blocks of text together, on one line where they fit and otherwise indented below each other. */
record Lines(Typography typography) {

	private static final String INDENT = "  ";

	/** As many words on each line as fit. */
	List<String> fill(List<String> words) {
		return fill(words, INDENT + INDENT);
	}

	private List<String> fill(List<String> words, String indent) {
		List<String> lines = new ArrayList<>();
		StringBuilder line = new StringBuilder();
		int used = 0;
		for (String word : words) {
			int width = typography.width(word) + 1;
			if (used > 0 && used + width > typography.columns()) {
				lines.add(line.toString());
				line = new StringBuilder(indent);
				used = indent.length();
			} else if (used > 0) {
				line.append(' ');
			}
			line.append(word);
			used += width;
		}
		lines.add(line.toString());
		return lines;
	}

	/** @param simple whether the operands are so plain that several may share a line even if not all do */
	List<String> join(Symbol connective, List<List<String>> operands, boolean simple) {
		String word = typography.symbol(connective) + " ";
		List<String> lines = new ArrayList<>();
		for (List<String> operand : operands) {
			lines.add(lines.isEmpty() ? operand.get(0) : word + operand.get(0));
			lines.addAll(operand.subList(1, operand.size()));
		}
		if (lines.size() > operands.size()) {
			return lines;
		}
		List<String> filled = fill(lines, "");
		return simple || filled.size() == 1 ? filled : lines;
	}

	/** The block after a heading, or below it. */
	List<String> hang(String heading, List<String> block) {
		if (block.size() == 1 && typography.width(heading) + typography.width(block.get(0)) < typography.columns()) {
			return List.of(heading + " " + block.get(0));
		}
		List<String> lines = new ArrayList<>(List.of(heading));
		block.forEach(line -> lines.add(INDENT + INDENT + line));
		return lines;
	}

	List<String> define(String name, List<String> block) {
		return hang(INDENT + name + " :=", block);
	}

	/** The block between brackets, with its later lines indented. */
	static List<String> enclose(String opening, List<String> block, String closing) {
		List<String> lines = new ArrayList<>();
		for (int i = 0; i < block.size(); i++) {
			lines.add((i == 0 ? opening : INDENT + INDENT) + block.get(i) + (i == block.size() - 1 ? closing : ""));
		}
		return lines;
	}
}
