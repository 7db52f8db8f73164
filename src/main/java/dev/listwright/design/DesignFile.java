package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.listwright.exchange.inbound.RowLimit;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.io.AtomicFile;
import dev.listwright.io.FileBytes;
import dev.listwright.io.TextFile;
import dev.listwright.list.ListFile;
import dev.listwright.text.InputException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A design as it was last read from or written to a file. A bare formatter's file holds only that formatter, and is
 * written back in its own encoding and line ends.
 *
 * @param design for a bare formatter, with the list that was inferred for it
 */
public record DesignFile(Path path, TextFile content, Design design, boolean isBare) {
    public static DesignFile open(Path file) throws InputException {
        Path path = file.toAbsolutePath().normalize();
        TextFile content = read(path);
        String name = String.valueOf(path.getFileName());
        if (DesignFormat.isDesign(path, content.text())) {
            return new DesignFile(path, content, DesignFormat.read(content.text(), folderOf(path)), false);
        }
        return new DesignFile(
                path,
                content,
                Design.around(FormatterKind.detect(content.text(), name), content.text(), null, name),
                true);
    }

    /** Whether a file starts as JSON or as a formula does, whatever it is called. */
    public static boolean holdsFormatter(Path file) {
        try {
            return read(file).text().matches("(?s)\\s*(\\{\\s*\"|=if).*");
        } catch (InputException notText) {
            return false;
        }
    }

    /** A design's or a formatter's text, each within its own size limit. */
    public static TextFile read(Path path) throws InputException {
        if (!DesignFormat.hasExtension(path)) {
            return TextFile.read(path, Formatter.MAX_MEGABYTES);
        }
        RowLimit.check(path);
        return TextFile.read(path, ListFile.MAX_MEGABYTES);
    }

    public static DesignFile saveDesign(Design design, Path file) throws InputException {
        Path path = file.toAbsolutePath().normalize();
        byte[] bytes = DesignFormat.write(design, folderOf(path)).getBytes(UTF_8);
        if (bytes.length > ListFile.MAX_MEGABYTES * FileBytes.MEGABYTE) {
            throw new InputException("The design is over the limit of " + ListFile.MAX_MEGABYTES
                    + " MB, and could not be opened again. Delete some rows or columns.");
        }
        return write(path, bytes, design, false);
    }

    /** Writes this file again, from an edited design. A bare file takes only its formatter; see {@link #wouldLose}. */
    public DesignFile save(Design edited) throws InputException {
        if (!isBare) {
            return saveDesign(edited, path);
        }
        Design kept = withOwnText(design, ownText(edited).orElse(content.text()));
        return write(path, content.encode(ownText(kept).orElseThrow()), kept, true);
    }

    private static DesignFile write(Path path, byte[] bytes, Design design, boolean isBare) throws InputException {
        AtomicFile.write(path, bytes);
        return new DesignFile(path, TextFile.decode(bytes), design, isBare);
    }

    /** Whether the design has changes that this file has no room for: to the list, the context or other formatters. */
    public boolean wouldLose(Design edited) {
        return isBare && !withOwnText(design, ownText(edited).orElse("")).equals(edited);
    }

    /** The file as it now is, if another program has changed it. A file that has gone or is half written has not. */
    public Optional<DesignFile> changedOnDisk() {
        try {
            TextFile now = read(path);
            if (now.text().equals(content.text())) {
                return Optional.empty();
            }
            Design changed = isBare ? withOwnText(design, now.text()) : DesignFormat.read(now.text(), folderOf(path));
            DesignFile reread = new DesignFile(path, now, changed, isBare);
            // Nobody is asked about a reload, so it cannot lead to another of the user's folders.
            return Optional.of(
                    SiteFolder.foreign(changed, path).isPresent()
                            ? reread.withSiteFolder(design.siteFolder())
                            : reread);
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    public DesignFile withSiteFolder(@Nullable Path folder) {
        return new DesignFile(path, content, design.withSiteFolder(folder), isBare);
    }

    /** An edited design with this file's content loaded over it. What a bare file does not hold is kept. */
    public Design loadOver(Design edited) {
        return isBare ? withOwnText(edited, content.text()) : design;
    }

    /** Whether loading the file over this design would discard an edit. */
    public boolean differsFrom(Design edited) {
        return !loadOver(edited).equals(edited);
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** The formatter's column may have been renamed since the file was opened. */
    private Slot ownSlot(Design edited) {
        Slot own = design.formatters().keySet().iterator().next();
        return edited.formatters().containsKey(own)
                ? own
                : edited.formatters().keySet().stream().findFirst().orElse(own);
    }

    private Optional<String> ownText(Design edited) {
        return Optional.ofNullable(edited.formatters().get(ownSlot(edited)));
    }

    private Design withOwnText(Design base, String text) {
        return base.withFormatter(ownSlot(base), text);
    }

    /** The folder that a file's relative paths start from. */
    public static Path folderOf(Path path) {
        return requireNonNull(path.toAbsolutePath().getParent());
    }
}
