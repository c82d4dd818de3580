package org.retour.pnet.internal.ide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

import com.google.inject.Injector;

/**
 * What the grammar allows after a piece of text, according to Xtext's content assist parser.
 *
 * @param keywords keywords and signs
 * @param reference whether the name of a place, parameter or marking may follow
 */
record Continuations(Set<String> keywords, boolean reference) {
	private static final Injector INJECTOR = new PnetIdeSetup().createInjectorAndDoEMFRegistration();

	static {
		// Without a configuration log4j complains on the console at Xtext's first line of debugging.
		Logger.getLogger("org.eclipse.xtext.ide.editor.contentassist").setLevel(Level.WARN);
	}

	/** Synchronised, because the injector's grammar resolves its parts on first use. */
	static synchronized Continuations after(String text) {
		List<AbstractElement> elements = new ArrayList<>();
		INJECTOR.getInstance(FollowElementComputer.class).computeFollowElements(
				INJECTOR.getInstance(IContentAssistParser.class).getFollowElements(text, true), elements);
		Set<String> keywords = new LinkedHashSet<>();
		boolean reference = false;
		for (AbstractElement element : elements) {
			AbstractElement terminal = element instanceof Assignment assignment ? assignment.getTerminal() : element;
			if (terminal instanceof Keyword keyword) {
				keywords.add(keyword.getValue());
			}
			reference |= terminal instanceof CrossReference;
		}
		return new Continuations(keywords, reference);
	}
}
