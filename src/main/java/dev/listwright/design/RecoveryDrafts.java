package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.formatter.Slot;
import dev.listwright.io.AtomicFile;
import dev.listwright.io.TextFile;
import dev.listwright.json.Json;
import dev.listwright.json.JsonDocument;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    /** Earlier releases kept the path of a draft's file beside it. */
    private static final String ORIGIN = ".origin";

    private static final String ORIGIN_KEY = "recoveredFrom";

    private final Path folder;
    private final String name;
    private final FileChannel lock;

    private RecoveryDrafts(Path folder, String name) throws IOException {
        this.folder = folder;
        this.name = name;
        lock = FileChannel.open(folder.resolve(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /**
     * Unsaved work.
     *
     * @param origin the file that it was opened from, if any
     */
    public record Draft(Design design, @Nullable Origin origin) {
        public Optional<Path> path() {
            return Optional.ofNullable(origin).map(Origin::path);
        }

        /** Its file as that now is, unless there is none or it cannot be read. */
        public Optional<DesignFile> openOrigin() {
            try {
                return origin == null ? Optional.empty() : Optional.of(DesignFile.open(origin.path()));
            } catch (InputException gone) {
                return Optional.empty();
            }
        }
    }

    /**
     * The file behind a draft.
     *
     * @param digest of the file as the window knew it
     * @param plainSlot where the draft has a plain file's formatter, if it still has
     */
    public record Origin(Path path, String digest, @Nullable Slot plainSlot) {}

    /**
     * Takes over the drafts that a crash left in the folder, or else starts a new one. Call it once in a process: opening a
     * lock file that it holds already, and closing it again, would drop the lock.
     *
     * @param of the file whose drafts are wanted; null for all
     */
    public static List<RecoveryDrafts> startAll(Path folder, @Nullable Path of) throws InputException {
        List<RecoveryDrafts> taken = new ArrayList<>();
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            String own = ownPrefix();
            for (String name : files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.endsWith(DRAFT) && !file.startsWith(own))
                    .map(file -> file.replace(DRAFT, ""))
                    .sorted()
                    .toList()) {
                RecoveryDrafts drafts = new RecoveryDrafts(folder, name);
                if (tryLock(drafts.lock) != null && (of == null || drafts.isOf(of))) {
                    taken.add(drafts);
                } else {
                    drafts.lock.close();
                }
            }
        } catch (IOException e) {
            throw InputException.from(e);
        }
        return taken.isEmpty() ? List.of(startNew(folder)) : taken;
    }

    /** Starts a draft for a further window. */
    public static RecoveryDrafts startNew(Path folder) throws InputException {
        try {
            RecoveryDrafts drafts =
                    new RecoveryDrafts(Files.createDirectories(folder), ownPrefix() + UUID.randomUUID());
            if (tryLock(drafts.lock) == null) {
                drafts.lock.close();
                throw new InputException("The folder cannot be locked.");
            }
            return drafts;
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    private static String ownPrefix() {
        ProcessHandle process = ProcessHandle.current();
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::toEpochMilli).orElse(0L) + "-";
    }

    private static @Nullable FileLock tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock();
        } catch (OverlappingFileLockException heldByThisProcess) {
            return null;
        }
    }

    private boolean isOf(Path file) {
        try {
            return read().path().equals(Optional.of(file.toAbsolutePath().normalize()));
        } catch (InputException damaged) {
            return false;
        }
    }

    private Draft read() throws InputException {
        String text = TextFile.read(file(DRAFT), ListFile.MAX_MEGABYTES).text();
        Design design = DesignFormat.read(text, folder);
        Json origin = JsonDocument.read(text).require().get(ORIGIN_KEY).orElse(null);
        String path = origin != null
                ? origin.string("path").orElse("")
                : Files.exists(file(ORIGIN)) ? TextFile.read(file(ORIGIN), 1).text() : "";
        if (path.isEmpty()) {
            return new Draft(design, null);
        }
        List<Slot> slots = List.copyOf(design.formatters().keySet());
        int tab = origin == null
                ? (slots.size() == 1 ? 0 : -1)
                : origin.get("tab").orElse(null) instanceof Json.Num number ? (int) number.value() : -1;
        return new Draft(
                design,
                new Origin(
                        Path.of(path),
                        origin == null ? "" : origin.string("digest").orElse(""),
                        tab >= 0 && tab < slots.size() ? slots.get(tab) : null));
    }

    /** The work that was taken over. A draft that cannot be read is set aside, not deleted. */
    public Optional<Draft> draft() throws InputException {
        if (!Files.exists(file(DRAFT))) {
            return Optional.empty();
        }
        try {
            return Optional.of(read());
        } catch (InputException e) {
            Path aside = file(".damaged");
            throw new InputException(e.describe(file(DRAFT).toFile().renameTo(aside.toFile()) ? aside : file(DRAFT)));
        }
    }

    public synchronized void keep(Draft draft) throws InputException {
        if (lock.isOpen()) {
            Origin origin = draft.origin();
            // In the draft itself, so that a crash cannot leave one design's draft beside another's origin.
            Map<String, Object> facts = origin == null
                    ? Map.of()
                    : new TreeMap<>(Map.of(
                            "path", origin.path().toString(),
                            "digest", origin.digest(),
                            "tab", new ArrayList<>(draft.design().formatters().keySet()).indexOf(origin.plainSlot())));
            AtomicFile.write(
                    file(DRAFT),
                    DesignFormat.write(draft.design(), folder, Map.of(ORIGIN_KEY, facts))
                            .getBytes(UTF_8));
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
