package dev.listwright.io;

import dev.listwright.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a whole file, within a limit. */
public final class FileBytes {
    public static final int MEGABYTE = 1024 * 1024;

    private FileBytes() {}

    public static byte[] read(Path file, int maxMegabytes) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException("This is a folder, not a file.");
        }
        int limit = maxMegabytes * MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                // A pipe has no size until it has been read.
                byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw new InputException("The file is over the limit of " + maxMegabytes + " MB.");
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }
}
