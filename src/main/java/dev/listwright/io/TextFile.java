package dev.listwright.io;

import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.TextEdit;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's text with {@code \n} line ends, and what it takes to write it back as it was found. */
public final class TextFile {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final Encoding encoding;
    private final String original;
    private final String text;

    private TextFile(Encoding encoding, String original) {
        this.encoding = encoding;
        this.original = original;
        this.text = normalize(original);
    }

    public static TextFile read(Path file, int maxMegabytes) throws InputException {
        return decode(FileBytes.read(file, maxMegabytes));
    }

    public static TextFile decode(byte[] bytes) throws InputException {
        Encoding encoding = Encoding.detect(bytes);
        String decoded = encoding.decode(bytes);
        if (decoded.indexOf('\0') >= 0) {
            throw new InputException("This is not a text file.");
        }
        if (!encoding.canDecode(bytes)) {
            String text = normalize(decoded);
            int offset = Math.max(0, text.indexOf('\uFFFD'));
            throw new InputException(
                    text,
                    new Range(offset, offset),
                    "These bytes are not valid " + encoding.charset().name() + ". Save the file as UTF-8.");
        }
        return new TextFile(encoding, decoded);
    }

    /** The text with every kind of line end as {@code \n}. */
    public static String normalize(String text) {
        return text.indexOf('\r') < 0 ? text : LINE_END.matcher(text).replaceAll("\n");
    }

    public String text() {
        return text;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** The bytes for an edited text: the same encoding, and the same line ends before and after the edit. */
    public byte[] encode(String edited) {
        TextEdit edit = TextEdit.between(text, edited);
        Matcher firstLineEnd = LINE_END.matcher(original);
        String lineEnd = firstLineEnd.find() ? firstLineEnd.group() : "\n";
        return encoding.encode(original.substring(0, originalOffset(edit.start()))
                + edit.inserted().replace("\n", lineEnd)
                + original.substring(originalOffset(edit.removedEnd())));
    }

    private int originalOffset(int offset) {
        int position = 0;
        for (int passed = 0; passed < offset; passed++) {
            position += original.startsWith("\r\n", position) ? 2 : 1;
        }
        return position;
    }
}
