package org.retour.ui.internal.editor;

import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.retour.pnet.internal.PnetDocument;

/** Hands a document's parse to a reader, in the background: once at the start, and then whenever typing pauses. */
public final class Follower extends Job implements IDocumentListener {
	private static final int PAUSE_MILLIS = 300;

	private final IDocument document;
	private final Runnable onEdit;
	private final Consumer<PnetDocument> reader;

	private Follower(IDocument document, Runnable onEdit, Consumer<PnetDocument> reader) {
		super("Reading the net");
		this.document = document;
		this.onEdit = onEdit;
		this.reader = reader;
		setSystem(true);
	}

	public static Follower start(IDocument document, Consumer<PnetDocument> reader) {
		return start(document, () -> {
		}, reader);
	}

	/** @param onEdit is run at once on each change, by the thread that makes it */
	public static Follower start(IDocument document, Runnable onEdit, Consumer<PnetDocument> reader) {
		Follower follower = new Follower(document, onEdit, reader);
		document.addDocumentListener(follower);
		follower.schedule();
		return follower;
	}

	public void stop() {
		document.removeDocumentListener(this);
		cancel();
	}

	@Override
	public void documentAboutToBeChanged(DocumentEvent event) {
		cancel();
		onEdit.run();
	}

	@Override
	public void documentChanged(DocumentEvent event) {
		schedule(PAUSE_MILLIS);
	}

	@Override
	protected IStatus run(IProgressMonitor monitor) {
		PnetDocument parse = Parses.of(document);
		if (!monitor.isCanceled()) {
			reader.accept(parse);
		}
		return Status.OK_STATUS;
	}
}
