package org.uctp.dsl.ui.editor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.solver.model.Limits;

/**
 * Tells the editor how to read a problem file's bytes: as the command line does. A file that it refuses is opened in
 * an encoding that has a character for each byte, so nothing is lost, and gets an error. Text is saved as UTF-8.
 */
public final class Encoding implements ITextContentDescriber {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes((int) Limits.FILE_BYTES);
            try {
                describeUnicode(bytes, TextFiles.decode(bytes, ""), description);
            } catch (BadFileException notUnicode) {
                boolean western = Arrays.equals(bytes, new String(bytes, WESTERN).getBytes(WESTERN));
                description.setProperty(IContentDescription.CHARSET, (western ? WESTERN : ISO_8859_1).name());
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
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static void describeUnicode(byte[] bytes, String text, IContentDescription description) {
        Stream.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE)
                .filter(mark -> Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)))
                .forEach(mark -> description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark));
        Charset charset = Stream.of(UTF_16LE, UTF_16BE)
                .filter(wide -> !text.isEmpty() && bytes.length == 2 * text.length())
                .filter(wide -> new String(bytes, wide).equals(text))
                .findFirst()
                .orElse(UTF_8);
        description.setProperty(IContentDescription.CHARSET, charset.name());
    }
}
