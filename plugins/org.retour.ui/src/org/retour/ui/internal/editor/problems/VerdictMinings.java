package org.retour.ui.internal.editor.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.retour.core.Answer;
import org.retour.ui.internal.editor.Colour;
import org.retour.ui.internal.editor.Parses;

/** Writes each check's verdict at the end of its line. */
public final class VerdictMinings extends AbstractCodeMiningProvider {
	/** One verdict, in its colour. It belongs to the line break, so that the caret stays with the text before it. */
	private final class Mining extends LineContentCodeMining {
		private final CheckLine line;
		private final CheckJob checks;

		Mining(IDocument document, CheckLine line, CheckJob checks) throws BadLocationException {
			super(lineBreak(document, line.span().end()), true, VerdictMinings.this);
			this.line = line;
			this.checks = checks;
			setLabel("   " + line.label());
		}

		@Override
		public Point draw(GC gc, StyledText text, Color usual, int x, int y) {
			gc.setForeground(switch (line.answer()) {
				case YES -> Colour.HOLDS.get();
				case NO -> Colour.FAILS.get();
				case UNKNOWN -> gc.getForeground();
			});
			return super.draw(gc, text, usual, x, y);
		}

		@Override
		public @Nullable Consumer<MouseEvent> getAction() {
			return line.report().isPresent() && line.answer() == Answer.UNKNOWN ? click -> checks.retry() : null;
		}
	}

	@Override
	public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(ITextViewer viewer,
			IProgressMonitor monitor) {
		IDocument document = viewer.getDocument();
		return CompletableFuture.supplyAsync(() -> Optional.ofNullable(document).flatMap(Validation::checksOf)
				.map(checks -> minings(document, checks)).orElse(List.of()));
	}

	private static Position lineBreak(IDocument document, int offset) throws BadLocationException {
		IRegion line = document.getLineInformationOfOffset(offset);
		int end = line.getOffset() + line.getLength();
		return new Position(end, end < document.getLength() ? 1 : 0);
	}

	private List<ICodeMining> minings(IDocument document, CheckJob checks) {
		List<ICodeMining> minings = new ArrayList<>();
		try {
			for (CheckLine line : checks.lines(Parses.of(document))) {
				minings.add(new Mining(document, line, checks));
			}
			return minings;
		} catch (BadLocationException editedMeanwhile) {
			return List.of();
		}
	}
}
