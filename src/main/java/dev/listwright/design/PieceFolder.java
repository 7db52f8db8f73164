package dev.listwright.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.listwright.formatter.Formatter;
import dev.listwright.io.AtomicFile;
import dev.listwright.io.TextFile;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's pieces: a file for each, named after it. */
public record PieceFolder(Path path) {
    public static final String EXTENSION = ".listwright-piece";
    private static final int LONGEST_NAME = 60;
    private static final Pattern UNFIT_FOR_WINDOWS = Pattern.compile("[\\\\/:*?\"<>|\\p{Cntrl}]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /**
     * One of the folder's files.
     *
     * @param piece null if the file cannot be used
     * @param trouble why not
     */
    public record Entry(Path file, @Nullable SavedPiece piece, String trouble) {
        public String name() {
            return nameOf(file);
        }
    }

    /** By name. A broken file is listed with its reason. */
    public List<Entry> entries() throws InputException {
        return files().stream()
                .map(file -> {
                    try {
                        return new Entry(file, read(file), "");
                    } catch (InputException e) {
                        return new Entry(file, null, e.describe(file.getFileName()));
                    }
                })
                .toList();
    }

    public static SavedPiece read(Path file) throws InputException {
        return SavedPiece.read(
                nameOf(file), TextFile.read(file, Formatter.MAX_MEGABYTES).text());
    }

    /** Never replaces another piece. */
    public void save(SavedPiece piece) throws InputException {
        if (isTaken(piece.name())) {
            throw new InputException(
                    "You already have a piece named " + Wording.quote(piece.name()) + ". Choose another name.");
        }
        write(piece.name(), piece.write());
    }

    /** Copies in a colleague's file, and gives its name here, which has a number if its own was taken. */
    public String add(Path file) throws InputException {
        String text = TextFile.read(file, Formatter.MAX_MEGABYTES).text();
        String own = Wording.shorten(SavedPiece.read(nameOf(file), text).name(), LONGEST_NAME - 4);
        String name = own;
        for (int number = 2; isTaken(name); number++) {
            name = own + " " + number;
        }
        write(name, text);
        return name;
    }

    public void delete(Entry entry) throws InputException {
        try {
            Files.deleteIfExists(entry.file());
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    public void create() throws InputException {
        try {
            Files.createDirectories(path);
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    private void write(String name, String text) throws InputException {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new InputException("Give the piece a name of 1 to " + LONGEST_NAME + " characters.");
        }
        if (UNFIT_FOR_WINDOWS.matcher(name).find() || DEVICE.matcher(name).matches()) {
            throw new InputException(
                    "The name is also the file's, so it cannot have any of \\ / : * ? \" < > |, or be a device such as CON.");
        }
        create();
        try {
            AtomicFile.write(path.resolve(name + EXTENSION), text.getBytes(UTF_8));
        } catch (InvalidPathException e) {
            throw new InputException("This computer cannot give a file the name " + Wording.quote(name) + ".");
        }
    }

    /** Windows does not tell capitals from small letters. */
    private boolean isTaken(String name) throws InputException {
        return files().stream().map(PieceFolder::nameOf).anyMatch(name::equalsIgnoreCase);
    }

    private List<Path> files() throws InputException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(path)) {
            return all.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION))
                    .sorted(Comparator.comparing(PieceFolder::nameOf, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException e) {
            throw InputException.from(e);
        }
    }

    /** A mail program or Notepad may have added an extension of its own. */
    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("(?i)(" + Pattern.quote(EXTENSION) + ")?(\\.json|\\.txt)?$", "");
    }
}
