package org.retour.ui.internal.commands;

import java.util.Optional;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorInput;
import org.retour.ui.internal.store.NetFile;

/** The property {@code org.retour.ui.isNet} of a selected element or of an editor's input. */
public final class NetFileTester extends PropertyTester {
	@Override
	public boolean test(Object receiver, String property, Object[] args, Object expectedValue) {
		return fileOf(receiver).filter(NetFile::mayHoldNet).isPresent();
	}

	static Optional<NetFile> fileOf(Object element) {
		if (element instanceof IEditorInput input) {
			return NetFile.of(input);
		}
		return Adapters.adapt(element, IResource.class) instanceof IFile file ? NetFile.of(file) : Optional.empty();
	}
}
