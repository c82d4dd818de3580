package org.retour.ui.internal.store;

import java.net.URI;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Identifies a file that may hold a net.
 *
 * @param resource empty for a file outside the workspace
 */
public record NetFile(IFileStore store, Optional<IFile> resource) {
	/** Empty if the file has no location, as in a project that does not exist. */
	public static Optional<NetFile> of(IFile file) {
		return storeAt(file.getLocationURI()).map(store -> new NetFile(store, Optional.of(file)));
	}

	public static Optional<NetFile> of(IEditorInput input) {
		IFile file = input.getAdapter(IFile.class);
		if (file != null) {
			return of(file);
		}
		return input instanceof IURIEditorInput external
				? storeAt(external.getURI()).map(store -> new NetFile(store, Optional.empty()))
				: Optional.empty();
	}

	public static Optional<NetFile> of(IDocument document) {
		return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
				.flatMap(NetFile::of);
	}

	static Optional<NetFile> of(IFileBuffer buffer) {
		var location = buffer.getLocation();
		if (location != null
				&& ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile file) {
			return of(file);
		}
		return Optional.ofNullable(buffer.getFileStore()).map(store -> new NetFile(store, Optional.empty()));
	}

	private static Optional<IFileStore> storeAt(URI location) {
		try {
			return location == null ? Optional.empty() : Optional.of(EFS.getStore(location));
		} catch (CoreException unknownFileSystem) {
			return Optional.empty();
		}
	}

	public String name() {
		return resource.map(IFile::getName).orElseGet(store::getName);
	}

	/** The name without its extension. */
	public String stem() {
		return name().replaceFirst("\\.[^.]*$", "");
	}

	public IEditorInput editorInput() {
		return resource.isPresent() ? new FileEditorInput(resource.get()) : new FileStoreEditorInput(store);
	}

	/** The text as an editor holds it, if one does. */
	Optional<ITextFileBuffer> buffer() {
		var buffers = FileBuffers.getTextFileBufferManager();
		return Optional.ofNullable(
				resource.isPresent() ? buffers.getTextFileBuffer(resource.get().getFullPath(), LocationKind.IFILE)
						: buffers.getFileStoreTextFileBuffer(store));
	}
}
