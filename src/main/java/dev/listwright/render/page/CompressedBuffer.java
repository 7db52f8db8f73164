package dev.listwright.render.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.io.Content;
import dev.listwright.task.Progress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The earlier part of a long page, compressed. A page cannot be written out as it is drawn, since its head lists what its
 * body uses; but rows are so alike that hundreds of megabytes pack into a few.
 */
final class CompressedBuffer implements Content {
    private final List<byte[]> pieces = new ArrayList<>();

    void add(String text) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packing = new DeflaterOutputStream(packed)) {
            packing.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pieces.add(packed.toByteArray());
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (byte[] piece : pieces) {
            Progress.check();
            try (InputStream unpacking = new InflaterInputStream(new ByteArrayInputStream(piece))) {
                out.write(unpacking.readAllBytes());
            }
        }
    }

    String text() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try {
            writeTo(all);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all.toString(UTF_8);
    }
}
