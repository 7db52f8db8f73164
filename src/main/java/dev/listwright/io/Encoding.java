package dev.listwright.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.text.Problem;
import dev.listwright.text.Range;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How a file's bytes stand for text. */
public record Encoding(Charset charset, boolean byteOrderMark) {
    /** The name of the rule that {@link #warning} reports under. */
    public static final String RULE = "encoding";

    public static final Encoding PLAIN = new Encoding(UTF_8, false);

    private static final String MARK = "\uFEFF";
    private static final int SNIFFED_BYTES = 512;

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> UNICODE = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** Goes by the byte order mark, then by the zeros of UTF-16; what is not valid UTF-8 is taken as Windows-1252. */
    public static Encoding detect(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, true);
            }
        }
        if (mostlyZeros(bytes, 1)) {
            return new Encoding(StandardCharsets.UTF_16LE, false);
        }
        if (mostlyZeros(bytes, 0)) {
            return new Encoding(StandardCharsets.UTF_16BE, false);
        }
        return PLAIN.canDecode(bytes) ? PLAIN : new Encoding(Charset.forName("windows-1252"), false);
    }

    /** Whether the bytes are not Unicode, so that the character set is only a guess. */
    public boolean isCodePage() {
        return !UNICODE.contains(charset);
    }

    private static boolean mostlyZeros(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        return IntStream.range(0, pairs)
                                .filter(pair -> bytes[pair * 2 + parity] == 0)
                                .count()
                        * 2
                > pairs;
    }

    boolean canDecode(byte[] bytes) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        // A little at a time, since the whole text would take twice the memory of the file.
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    String decode(byte[] bytes) {
        String text = new String(bytes, charset);
        return text.startsWith(MARK) ? text.substring(1) : text;
    }

    /** Falls back to UTF-8 when the text has outgrown this character set, so that nothing is lost. */
    byte[] encode(String text) {
        if (!charset.newEncoder().canEncode(text)) {
            return text.getBytes(UTF_8);
        }
        return (byteOrderMark ? MARK + text : text).getBytes(charset);
    }

    /** What to tell the user about a file that is not plain UTF-8. */
    public Optional<Problem> warning() {
        if (equals(PLAIN)) {
            return Optional.empty();
        }
        String found = charset.equals(UTF_8)
                ? "starts with a byte order mark (BOM)"
                : "was read as " + charset.name() + ", not UTF-8";
        return Optional.of(Problem.warning(
                RULE,
                Range.START,
                "The file " + found + ". Scripts that deploy it may misread it; save it as plain UTF-8."));
    }
}
