package org.retour.ui.internal.store;

import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Tells when a file's text changes in an editor, whichever editor holds it and whenever it was opened. */
final class Edits implements IFileBufferListener, IDocumentListener {
	private final NetFile file;
	private final Runnable changed;

	Edits(NetFile file, Runnable changed) {
		this.file = file;
		this.changed = changed;
		FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
		file.buffer().ifPresent(buffer -> buffer.getDocument().addDocumentListener(this));
	}

	void close() {
		FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
		file.buffer().ifPresent(buffer -> buffer.getDocument().removeDocumentListener(this));
	}

	private boolean holdsFile(IFileBuffer buffer) {
		return NetFile.of(buffer).equals(Optional.of(file));
	}

	@Override
	public void bufferCreated(IFileBuffer buffer) {
		if (buffer instanceof ITextFileBuffer text && holdsFile(buffer)) {
			text.getDocument().addDocumentListener(this);
		}
	}

	/** Changes that were not saved are gone. */
	@Override
	public void bufferDisposed(IFileBuffer buffer) {
		if (holdsFile(buffer)) {
			changed.run();
		}
	}

	@Override
	public void documentChanged(DocumentEvent event) {
		changed.run();
	}

	@Override
	public void documentAboutToBeChanged(DocumentEvent event) {
		// This and all the events below either change no text or come with documentChanged.
	}

	@Override
	public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
	}

	@Override
	public void bufferContentReplaced(IFileBuffer buffer) {
	}

	@Override
	public void stateChanging(IFileBuffer buffer) {
	}

	@Override
	public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
	}

	@Override
	public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {
	}

	@Override
	public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
	}

	@Override
	public void underlyingFileDeleted(IFileBuffer buffer) {
	}

	@Override
	public void stateChangeFailed(IFileBuffer buffer) {
	}
}
