package org.retour.ui.internal.editor.highlighting;

import java.util.Optional;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;
import org.retour.pnet.internal.Lexeme;
import org.retour.pnet.internal.Lexemes;
import org.retour.pnet.internal.Span;
import org.retour.ui.internal.editor.Colour;

/** Styles the text between comments and quoted names, as the language's own lexer cuts it. */
final class CodeScanner implements ITokenScanner {
	private Lexemes lexemes = new Lexemes("");
	private Optional<Lexeme> upcoming = Optional.empty();
	private boolean isAfterTransition;
	private int base;
	private int length;
	private Span token = new Span(0, 0);

	@Override
	public void setRange(IDocument document, int offset, int rangeLength) {
		try {
			lexemes = new Lexemes(document.get(offset, rangeLength));
		} catch (BadLocationException e) {
			throw new IllegalArgumentException(e);
		}
		upcoming = Optional.ofNullable(lexemes.next());
		isAfterTransition = false;
		base = offset;
		length = rangeLength;
		token = new Span(0, 0);
	}

	/** The tokens have to cover the range, so the space between two lexemes is one too. */
	@Override
	public IToken nextToken() {
		int next = upcoming.map(Lexeme::offset).orElse(length);
		if (token.end() < next) {
			token = new Span(token.end(), next);
			return Token.WHITESPACE;
		}
		if (upcoming.isEmpty()) {
			return Token.EOF;
		}
		Lexeme lexeme = upcoming.get();
		IToken styled = new Token(style(lexeme));
		token = lexeme.span();
		isAfterTransition = lexeme.is("transition");
		upcoming = Optional.ofNullable(lexemes.next());
		return styled;
	}

	private TextAttribute style(Lexeme lexeme) {
		if (lexeme.kind() == Lexeme.Kind.KEYWORD) {
			return new TextAttribute(Colour.KEYWORD.get(), null, SWT.BOLD);
		} else if (lexeme.is("->") || lexeme.is("<->")) {
			return new TextAttribute(Colour.ARROW.get(), null, SWT.BOLD);
		} else if (lexeme.kind() == Lexeme.Kind.NUMBER) {
			return new TextAttribute(Colour.NUMBER.get());
		}
		return new TextAttribute(isAfterTransition ? Colour.TRANSITION.get() : null);
	}

	@Override
	public int getTokenOffset() {
		return base + token.offset();
	}

	@Override
	public int getTokenLength() {
		return token.length();
	}
}
