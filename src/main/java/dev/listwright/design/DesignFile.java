package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.inbound.RowLimit;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.AtomicFile;
import dev.listwright.io.Encoding;
import dev.listwright.io.FileBytes;
import dev.listwright.io.FileDigest;
import dev.listwright.io.TextFile;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A design as it was last read from or written to a file. A plain file holds only one formatter, and is written back in
 * its own encoding and line ends.
 *
 * @param digest of the file's bytes, see {@link FileDigest}
 * @param design for a plain file, with the list that was inferred for it
 * @param plainSlot where a plain file's formatter is in that design; null for a design file
 */
public record DesignFile(
        Path path,
        String digest,
        TextFile content,
        Design design,
        @Nullable Slot plainSlot) {
    public static DesignFile open(Path file) throws InputException {
        Path path = file.toAbsolutePath().normalize();
        // Taken first, so that a change during the reading is noticed later.
        String digest = FileDigest.of(path);
        TextFile content = read(path);
        String name = String.valueOf(path.getFileName());
        if (DesignFormat.isDesign(path, content.text())) {
            return new DesignFile(path, digest, content, DesignFormat.read(content.text(), folderOf(path)), null);
        }
        Design design = Design.around(FormatterKind.detect(content.text(), name), content.text(), null, name);
        return new DesignFile(
                path,
                digest,
                content,
                design,
                design.formatters().keySet().iterator().next());
    }

    /** Whether a file starts as JSON, XML or a formula does, whatever it is called. */
    public static boolean holdsFormatter(Path file) {
        try {
            return read(file).text().matches("(?s)\\s*(\\{\\s*\"|=if|<[?\\w]|\\[\\s*\\{).*");
        } catch (InputException notText) {
            return false;
        }
    }

    /** A design's or a formatter's text, each within its own size limit. */
    public static TextFile read(Path path) throws InputException {
        DefinitionFile.refusePackage(path);
        if (!DesignFormat.hasExtension(path) && !isLargeDefinition(path)) {
            return TextFile.read(path, Formatter.MAX_MEGABYTES);
        }
        RowLimit.check(path);
        return TextFile.read(path, ListFile.MAX_MEGABYTES);
    }

    /** A template or a reply may be as large as a list. */
    private static boolean isLargeDefinition(Path path) {
        if (path.toFile().length() <= Formatter.MAX_MEGABYTES * FileBytes.MEGABYTE) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(FileBytes.MEGABYTE);
            return DefinitionFile.mayBe(new String(head, Encoding.detect(head).charset()).replace("\uFEFF", ""));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The lists that a file describes, if it is a template, a site script or a reply, and no design or formatter. */
    public static Optional<DefinitionFile> definitionsIn(Path path, TextFile content) throws InputException {
        return DefinitionFile.mayBe(content.text()) && !DesignFormat.isDesign(path, content.text())
                ? DefinitionFile.read(content.text())
                : Optional.empty();
    }

    public static DesignFile saveDesign(Design design, Path file) throws InputException {
        return saveDesign(design, file.toAbsolutePath().normalize(), Map.of());
    }

    private static DesignFile saveDesign(Design design, Path path, Map<String, Object> moreKeys) throws InputException {
        byte[] bytes = DesignFormat.write(design, folderOf(path), moreKeys).getBytes(UTF_8);
        if (bytes.length > ListFile.MAX_MEGABYTES * FileBytes.MEGABYTE) {
            throw new InputException("The design is over the limit of " + ListFile.MAX_MEGABYTES
                    + " MB, and could not be opened again. Delete some rows or columns.");
        }
        return write(path, bytes, design, null);
    }

    /** Writes a design file again. Keys that other programs have added to it stay. */
    DesignFile save(Design edited) throws InputException {
        return saveDesign(edited, path, DesignFormat.unknownKeys(content.text()));
    }

    /** Writes a plain file again. */
    DesignFile saveFormatter(String text) throws InputException {
        return write(path, content.encode(text), design.withFormatter(requireNonNull(plainSlot), text), plainSlot);
    }

    private static DesignFile write(Path path, byte[] bytes, Design design, @Nullable Slot plainSlot)
            throws InputException {
        TextFile content = TextFile.decode(bytes);
        AtomicFile.write(path, bytes);
        return new DesignFile(path, FileDigest.of(bytes), content, design, plainSlot);
    }

    public boolean isPlain() {
        return plainSlot != null;
    }

    /** What has become of the file, unless it still has the bytes that were read or written. */
    public Optional<OutsideChange> outsideChange() {
        String now = FileDigest.of(path);
        if (now.equals(digest)) {
            return Optional.empty();
        }
        if (now.equals(FileDigest.ABSENT)) {
            return Optional.of(new OutsideChange.Deleted());
        }
        try {
            return Optional.of(new OutsideChange.Edited(readAgain(now)));
        } catch (InputException e) {
            return Optional.of(new OutsideChange.Unreadable(now, e.describe(name())));
        }
    }

    private DesignFile readAgain(String newDigest) throws InputException {
        TextFile now = read(path);
        if (plainSlot != null && DesignFormat.isDesign(path, now.text())) {
            throw new InputException("It now holds a list, not a formatter.");
        }
        Design changed = plainSlot != null
                ? design.withFormatter(plainSlot, now.text())
                : DesignFormat.read(now.text(), folderOf(path));
        DesignFile reread = new DesignFile(path, newDigest, now, changed, plainSlot);
        // Nobody is asked about a reload, so it cannot lead to another of the user's folders.
        return SiteFolder.foreign(changed, path).isPresent() ? reread.withSiteFolder(design.siteFolder()) : reread;
    }

    public DesignFile withSiteFolder(@Nullable Path folder) {
        return new DesignFile(path, digest, content, design.withSiteFolder(folder), plainSlot);
    }

    DesignFile withDigest(String known) {
        return new DesignFile(path, known, content, design, plainSlot);
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** The folder that a file's relative paths start from. */
    public static Path folderOf(Path path) {
        return requireNonNull(path.toAbsolutePath().getParent());
    }
}
