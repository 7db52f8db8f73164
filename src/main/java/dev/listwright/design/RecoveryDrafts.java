package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.io.AtomicFile;
import dev.listwright.io.TextFile;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a draft of unsaved work. Each window has a draft of its own and holds a lock beside it, which the system
 * releases if the process dies: a draft whose lock is free has been left by a crash.
 */
public final class RecoveryDrafts implements AutoCloseable {
    private static final String DRAFT = DesignFormat.EXTENSION;
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    private final Path folder;
    private final String name;
    private final FileChannel lock;

    private RecoveryDrafts(Path folder, String name, FileChannel lock) {
        this.folder = folder;
        this.name = name;
        this.lock = lock;
    }

    /**
     * Unsaved work.
     *
     * @param origin the file that it was opened from, if any
     */
    public record Draft(Design design, @Nullable Path origin) {}

    /** Takes over a draft that a crash left in the folder, or else starts a new one. */
    public static RecoveryDrafts start(Path folder, boolean adopt) throws InputException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            // A process must not open a lock file that it holds already: closing it again would drop the lock.
            String own = ProcessHandle.current().pid() + "-"
                    + ProcessHandle.current()
                            .info()
                            .startInstant()
                            .map(Instant::toEpochMilli)
                            .orElse(0L) + "-";
            Stream<String> left = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> adopt && file.endsWith(DRAFT) && !file.startsWith(own))
                    .map(file -> file.replace(DRAFT, ""))
                    .sorted();
            for (String name :
                    Stream.concat(left, Stream.of(own + UUID.randomUUID())).toList()) {
                FileChannel channel = FileChannel.open(
                        folder.resolve(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (tryLock(channel) != null) {
                    return new RecoveryDrafts(folder, name, channel);
                }
                channel.close();
            }
            throw new InputException("The folder cannot be locked.");
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    private static @Nullable FileLock tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock();
        } catch (OverlappingFileLockException heldByThisProcess) {
            return null;
        }
    }

    /** The work that was taken over. A draft that cannot be read is set aside, not deleted. */
    public Optional<Draft> draft() throws InputException {
        if (!Files.exists(file(DRAFT))) {
            return Optional.empty();
        }
        try {
            Design design = DesignFormat.read(
                    TextFile.read(file(DRAFT), ListFile.MAX_MEGABYTES).text(), folder);
            String origin =
                    Files.exists(file(ORIGIN)) ? TextFile.read(file(ORIGIN), 1).text() : "";
            return Optional.of(new Draft(design, origin.isEmpty() ? null : Path.of(origin)));
        } catch (InputException e) {
            Path aside = file(".damaged");
            throw new InputException(e.describe(file(DRAFT).toFile().renameTo(aside.toFile()) ? aside : file(DRAFT)));
        }
    }

    public synchronized void keep(Draft draft) throws InputException {
        if (lock.isOpen()) {
            AtomicFile.write(file(ORIGIN), Objects.toString(draft.origin(), "").getBytes(UTF_8));
            AtomicFile.write(
                    file(DRAFT), DesignFormat.write(draft.design(), folder).getBytes(UTF_8));
        }
    }

    /** There is no unsaved work any more. */
    public synchronized void discard() throws InputException {
        try {
            Files.deleteIfExists(file(DRAFT));
            Files.deleteIfExists(file(ORIGIN));
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    /** Lets go of the draft. One that has not been discarded is offered at the next start. */
    @Override
    public synchronized void close() throws InputException {
        try {
            lock.close();
            Files.deleteIfExists(file(LOCK));
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    private Path file(String extension) {
        return folder.resolve(name + extension);
    }
}
