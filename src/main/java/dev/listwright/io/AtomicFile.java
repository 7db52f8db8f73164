package dev.listwright.io;

import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file in one step, so that a write that fails or is cancelled leaves the old file whole. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, byte[] bytes) throws InputException {
        write(file, Content.of(bytes));
    }

    public static void write(Path file, Content content) throws InputException {
        try {
            boolean exists = Files.exists(file);
            if (Files.isDirectory(file)) {
                throw new InputException("This is a folder, not a file.");
            }
            if (exists && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else if (exists && !Files.isWritable(file)) {
                throw new InputException("The file is read-only.");
            } else {
                replace(exists ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileOutputStream out =
                    new FileOutputStream(Files.createFile(draft).toFile())) {
                content.writeTo(out);
                out.getFD().sync();
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Progress.check();
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
