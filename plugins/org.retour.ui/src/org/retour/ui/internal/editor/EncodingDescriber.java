package org.retour.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.retour.formats.internal.nets.NetFiles;

/** Has the editor decode a net file as the command line does, whatever the workspace's encoding is. */
public final class EncodingDescriber implements ITextContentDescriber {
	/** A file beyond this is left to the default encoding, as Eclipse holds in memory what a describer reads. */
	private static final int MOST_BYTES = 32 << 20;
	private static final List<byte[]> MARKS = List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE,
			IContentDescription.BOM_UTF_16LE);

	@Override
	public int describe(InputStream contents, IContentDescription description) throws IOException {
		if (description != null) {
			byte[] bytes = contents.readNBytes(MOST_BYTES);
			Optional<byte[]> mark = MARKS.stream().filter(each -> Arrays.mismatch(each, bytes) == each.length
					|| Arrays.equals(each, bytes)).findFirst();
			if (mark.isPresent()) {
				description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
			} else if (bytes.length < MOST_BYTES) {
				NetFiles.charset(bytes)
						.ifPresent(charset -> description.setProperty(IContentDescription.CHARSET, charset.name()));
			}
		}
		return INDETERMINATE;
	}

	@Override
	public int describe(Reader contents, IContentDescription description) {
		return INDETERMINATE;
	}

	@Override
	public QualifiedName[] getSupportedOptions() {
		return new QualifiedName[] { IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK };
	}
}
