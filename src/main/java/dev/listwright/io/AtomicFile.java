package dev.listwright.io;

import dev.listwright.task.Progress;
import dev.listwright.text.InputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file in one step, so that a write that fails or is cancelled leaves the old file whole. */
public final class AtomicFile {
    private static final int ATTEMPTS = 6;
    private static final Duration PAUSE = Duration.ofMillis(150);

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
            move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Windows will not replace a file that is open elsewhere. A virus scanner or OneDrive lets go of it in a moment. */
    private static void move(Path draft, Path file) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (AccessDeniedException refused) {
                if (attempt == ATTEMPTS) {
                    throw new IOException(
                            "The file cannot be replaced. If another program has it open, close it there, or save under another name",
                            refused);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
