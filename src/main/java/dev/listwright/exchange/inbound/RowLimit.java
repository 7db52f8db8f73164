package dev.listwright.exchange.inbound;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.listwright.io.Encoding;
import dev.listwright.io.FileBytes;
import dev.listwright.list.MockList;
import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Refuses a list of too many rows without holding it in memory, where it might not fit. */
public final class RowLimit {
    /** The list's own limit, and room for a title and a header. */
    static final int MAX_LINES = MockList.MAX_ROWS + HeaderRow.SEARCHED;

    private static final int SNIFFED_BYTES = 512;
    private static final JsonFactory JACKSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();

    private RowLimit() {}

    /** Counts the rows of a list file, a design or delimited text. Whatever else is wrong is left to reading proper. */
    public static void check(Path file) throws InputException {
        // A small file can simply be read, and a pipe can be read only once.
        long size = file.toFile().length();
        if (size < FileBytes.MEGABYTE || size > ListImport.MAX_BYTES) {
            return;
        }
        Progress.report("Counting rows");
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(SNIFFED_BYTES);
            byte[] head = in.readNBytes(SNIFFED_BYTES);
            in.reset();
            Charset charset = Encoding.detect(head).charset();
            String start = new String(head, charset).replace("\uFEFF", "");
            if (ListImport.isJson(start)
                    ? countItems(in) > MockList.MAX_ROWS
                    : !start.stripLeading().startsWith("<")
                            && countLines(new InputStreamReader(in, charset)) > MAX_LINES) {
                throw refusal();
            }
        } catch (IOException unreadable) {
            // Reading proper names the cause and the place.
        }
        Progress.report("Reading the file");
    }

    static InputException refusal() {
        return new InputException("The list is over the limit of 100,000 rows.");
    }

    private static int countItems(InputStream in) throws IOException {
        int rows = 0;
        try (JsonParser parser = JACKSON.createParser(in)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                if (parser.nextToken() == JsonToken.START_ARRAY
                        && parser.currentName().equals("rows")) {
                    while (rows <= MockList.MAX_ROWS && parser.nextToken() == JsonToken.START_OBJECT) {
                        parser.skipChildren();
                        rows++;
                    }
                    break;
                }
                parser.skipChildren();
            }
        }
        return rows;
    }

    /** The lines with a letter or a digit. A line break within a quoted value ends none. */
    private static int countLines(Reader in) throws IOException {
        int lines = 0;
        boolean filled = false;
        boolean quoted = false;
        boolean mayOpen = true;
        char[] buffer = new char[8192];
        for (int read = in.read(buffer); read > 0 && lines <= MAX_LINES; read = in.read(buffer)) {
            for (int index = 0; index < read; index++) {
                char c = buffer[index];
                if (c == '"') {
                    // After a closing quote, another opens again: together they stand for one.
                    quoted = !quoted && mayOpen;
                } else if (!quoted && c != ' ') {
                    mayOpen = !Character.isLetterOrDigit(c);
                }
                filled |= Character.isLetterOrDigit(c);
                if (filled && !quoted && (c == '\n' || c == '\r')) {
                    lines++;
                    filled = false;
                }
            }
        }
        return lines;
    }
}
