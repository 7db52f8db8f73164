package dev.listwright.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** A file bundled with the application, named from {@code dev/listwright/}. A missing one is a fault of the build. */
public record Resource(String name) {
    public URL url() {
        return requireNonNull(Resource.class.getResource("/dev/listwright/" + name), () -> "Missing resource " + name);
    }

    public byte[] bytes() {
        try (InputStream in = url().openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text, unpacked if the name ends in {@code .gz}. */
    public String text() {
        try (InputStream in = name.endsWith(".gz") ? new GZIPInputStream(url().openStream()) : url().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of a tab-separated table, without its {@code #} comments and blank lines. */
    public List<List<String>> table() {
        return text().lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
    }
}
