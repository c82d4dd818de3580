package org.retour.ui.internal.editor.highlighting;

import org.eclipse.core.filebuffers.IDocumentSetupParticipant;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** Keeps track of comments and quoted names, so that a change is coloured without lexing the text before it. */
public final class Partitions implements IDocumentSetupParticipant {
	static final String PARTITIONING = "org.retour.ui.partitioning";
	static final String COMMENT = "org.retour.ui.comment";
	static final String QUOTED = "org.retour.ui.quoted";

	@Override
	public void setup(IDocument document) {
		if (document instanceof IDocumentExtension3 partitioned) {
			RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
			scanner.setPredicateRules(new IPredicateRule[] { new EndOfLineRule("//", new Token(COMMENT)),
					new MultiLineRule("/*", "*/", new Token(COMMENT), (char) 0, true),
					new SingleLineRule("\"", "\"", new Token(QUOTED), '\\', true) });
			FastPartitioner partitioner = new FastPartitioner(scanner, new String[] { COMMENT, QUOTED });
			partitioner.connect(document);
			partitioned.setDocumentPartitioner(PARTITIONING, partitioner);
		}
	}
}
