package dev.listwright.design;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.FilePrompts.Answer;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Lives through documents in random order, and checks after each step that nothing is gone unless the user said so.
 * Each thing that is typed, or that another program writes, is a word of its own, by which it is traced.
 */
class DocumentLifeTest {
    private static final int STEPS = 150;
    private static final Pattern WORD = Pattern.compile("(typed|theirs|tab|plain)\\d+x");
    private static final String DELETED = "deleted";
    private static final List<Slot> SLOTS =
            List.of(Slot.ofColumn("Title"), Slot.of(FormatterKind.GALLERY), Slot.of(FormatterKind.LIST));

    @TempDir
    private Path folder;

    private Random random;
    private ScriptedWindow window;
    private List<Path> files;
    private int counter;
    private final List<String> story = new ArrayList<>();
    /** The last readable text of each file, which the other program goes on from. */
    private final Map<Path, String> lastSound = new HashMap<>();
    /** What the other program has done to each file that the user has not seen or given up. */
    private final Map<Path, String> unseen = new HashMap<>();

    /** What can happen, and whether it is the user's own wish to take something out of the design. */
    private enum Event {
        OPEN,
        TYPE,
        TYPE_MORE,
        EDIT_LIST,
        RENAME_COLUMN,
        ADD_TAB,
        REMOVE_TAB,
        UNDO,
        REDO,
        SAVE,
        SAVE_AGAIN,
        SAVE_AS,
        FAILED_SAVE,
        OUTSIDE_EDIT,
        OUTSIDE_DAMAGE,
        OUTSIDE_DELETE,
        WATCH,
        LOAD_THEIRS,
        KEEP_MINE,
        KILL_AND_RECOVER;

        boolean removesOnPurpose() {
            return Set.of(REMOVE_TAB, UNDO, REDO, LOAD_THEIRS).contains(this);
        }

        boolean isOutside() {
            return name().startsWith("OUTSIDE");
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("listwright.rounds", 1) * 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingIsGoneUnlessTheUserSaidSo(int seed) throws IOException, InputException {
        random = new Random(seed);
        files = Stream.of("a.json", "b.json", "c.listwright", "d.listwright", "a.json.listwright")
                .map(folder::resolve)
                .toList();
        Files.writeString(files.get(0), formatter(SLOTS.get(0), "plain0x"));
        Files.writeString(files.get(1), formatter(SLOTS.get(2), "plain1x"));
        DesignFile.saveDesign(
                Design.around(FormatterKind.COLUMN, formatter(SLOTS.get(0), "own"), null, ""), files.get(2));
        lastSound.putAll(disk());
        startWindow();
        window.session.open(DesignFile.open(pick(files.subList(0, 3))));

        for (int step = 0; step < STEPS; step++) {
            Event event = pick(List.of(Event.values()));
            Set<String> before = typedIn(window.design());
            Map<Path, String> diskBefore = disk();
            Optional<Path> openBefore = window.session.path();
            window.answers.clear();
            window.chosenFiles.clear();

            perform(event);

            story.add(event + "" + window.answers + window.chosenFiles);
            unseen.values().removeAll(words(window.design().toString()));
            checkTyping(event, before);
            if (!event.isOutside() && event != Event.KILL_AND_RECOVER) {
                checkFiles(diskBefore, openBefore);
            }
        }
    }

    private void checkTyping(Event event, Set<String> before) throws IOException {
        if (!event.removesOnPurpose() && !window.answers.contains(Answer.DISCARD)) {
            Set<String> kept = typedIn(window.design());
            disk().values().forEach(text -> kept.addAll(words(text)));
            assertThat(kept).as("what was typed, after %s", story).containsAll(before);
        }
    }

    private void checkFiles(Map<Path, String> before, Optional<Path> open) throws IOException {
        Map<Path, String> after = disk();
        assertThat(after.keySet()).as("the files, after %s", story).containsAll(before.keySet());
        after.forEach((file, text) -> {
            if (!text.equals(before.get(file))) {
                boolean agreed = window.answers.contains(Answer.REPLACE)
                        || window.answers.contains(Answer.SAVE_AGAIN)
                        || (!open.equals(Optional.of(file))
                                && (window.chosenFiles.contains(file) || !before.containsKey(file)));
                boolean isOwn = open.equals(Optional.of(file)) && !unseen.containsKey(file);
                assertThat(agreed || isOwn)
                        .as("%s was written over %s without a question, after %s", file, unseen.get(file), story)
                        .isTrue();
                unseen.remove(file);
                lastSound.put(file, text);
            }
        });
        for (int index = 0; index < 2; index++) {
            String own = "plain" + index + "x";
            assertThat(after.getOrDefault(files.get(index), own))
                    .as("a plain file holds its own formatter, after %s", story)
                    .contains(own);
        }
    }

    private void perform(Event event) throws IOException, InputException {
        FileSession session = window.session;
        Optional<Slot> slot = Optional.of(
                        List.copyOf(window.design().formatters().keySet()))
                .filter(slots -> !slots.isEmpty())
                .map(this::pick);
        Path target = session.path().filter(open -> random.nextInt(4) > 0).orElse(pick(files));
        switch (event) {
            case OPEN -> open(pick(files));
            case TYPE, TYPE_MORE ->
                slot.ifPresent(own -> window.edit(
                        "Typing", design -> design.withFormatter(own, with(design.textOf(own), word("typed")))));
            case EDIT_LIST ->
                window.edit(
                        "Title",
                        design -> design.withList(
                                design.list().withTitle(design.list().title() + " " + word("typed"))));
            case RENAME_COLUMN -> {
                Column old = window.design().list().columns().get(0);
                window.edit("Rename", design -> design.replaceColumn(old, Column.of("Name" + counter++, old.type())));
            }
            case ADD_TAB -> {
                Slot added = new Slot(
                        pick(SLOTS).kind(), window.design().list().columnNames().get(0));
                if (!window.design().formatters().containsKey(added)) {
                    window.edit("Add", design -> design.withFormatter(added, formatter(added, word("tab"))));
                }
            }
            case REMOVE_TAB -> slot.ifPresent(own -> window.edit("Remove", design -> design.withFormatter(own, null)));
            case UNDO -> window.undo();
            case REDO -> window.redo();
            case SAVE, SAVE_AGAIN -> session.save();
            case SAVE_AS -> session.saveAs();
            case FAILED_SAVE -> {
                window.isDiskFull = true;
                assertThat(session.save()).isFalse();
                window.isDiskFull = false;
            }
            case OUTSIDE_EDIT -> writeOutside(target, UnaryOperator.identity());
            case OUTSIDE_DAMAGE ->
                writeOutside(
                        target,
                        pick(List.of(
                                text -> "<<<<<<< HEAD\n" + text + "=======\n>>>>>>> theirs\n",
                                text -> text.replaceFirst("\"version\": \\d", "\"version\": 99"),
                                text -> text + "\0")));
            case OUTSIDE_DELETE -> {
                if (Files.deleteIfExists(target)) {
                    unseen.put(target, DELETED);
                }
            }
            case WATCH -> window.watch();
            case LOAD_THEIRS -> session.loadOutsideChange();
            case KEEP_MINE -> {
                if (session.outsideChange().orElse(null) instanceof OutsideChange.Edited shown) {
                    unseen.values().removeAll(words(shown.file().content().text()));
                    session.keepOwnVersion();
                }
            }
            case KILL_AND_RECOVER -> killAndRecover();
        }
    }

    private void open(Path file) {
        if (window.session.mayDiscard()) {
            try {
                window.session.open(DesignFile.open(file));
            } catch (InputException unreadable) {
                // The design stays.
            }
        }
    }

    private void writeOutside(Path file, UnaryOperator<String> damage) throws IOException {
        if (lastSound.containsKey(file)) {
            String word = word("theirs");
            String sound = lastSound.get(file);
            sound = DesignFormat.hasExtension(file)
                    ? sound.replaceFirst("\"title\": \"", "$0" + word + " ")
                    : with(sound, word);
            assertThat(sound).contains(word);
            Files.writeString(file, damage.apply(sound));
            lastSound.put(file, sound);
            unseen.put(file, word);
        }
    }

    /** The watch and the draft have had their moment. A draft under another name is another process's. */
    private void killAndRecover() throws IOException, InputException {
        window.watch();
        Path recovery = Files.createTempDirectory(folder, "recovery");
        Optional<RecoveryDrafts.Draft> unsaved = window.session.draft();
        if (unsaved.isEmpty()) {
            return;
        }
        try (RecoveryDrafts dying = RecoveryDrafts.startAll(recovery, null).get(0)) {
            dying.keep(unsaved.get());
        }
        Files.move(recovery.resolve(recovery.toFile().list()[0]), recovery.resolve("killed.listwright"));
        Optional<Path> origin = unsaved.get().path();
        if (origin.isPresent() && random.nextInt(3) == 0 && Files.exists(origin.get())) {
            story.add("edited meanwhile");
            writeOutside(origin.get(), UnaryOperator.identity());
        }
        startWindow();
        try (RecoveryDrafts next = RecoveryDrafts.startAll(recovery, null).get(0)) {
            RecoveryDrafts.Draft draft = next.draft().orElseThrow();
            window.session.resume(draft, draft.openOrigin().orElse(null));
        }
    }

    private void startWindow() {
        window = new ScriptedWindow();
        window.answering = offered -> random.nextInt(5) == 0 ? Optional.empty() : Optional.of(pick(offered));
        window.choosing = () -> Optional.of(pick(List.of(
                        files.get(0), files.get(2), files.get(3), folder.resolve("no such folder/e.listwright"))))
                .filter(chosen -> random.nextInt(5) > 0);
    }

    private Map<Path, String> disk() throws IOException {
        Map<Path, String> texts = new HashMap<>();
        for (Path file : files) {
            if (Files.exists(file)) {
                texts.put(file, Files.readString(file));
            }
        }
        return texts;
    }

    private static String formatter(Slot slot, String word) {
        String element = Fixtures.json("{`elmType`: `div`, `txtContent`: `" + word + "`}");
        return (slot.kind() == FormatterKind.COLUMN
                        ? element
                        : Fixtures.json(
                                        slot.kind() == FormatterKind.LIST
                                                ? "{`rowFormatter`: "
                                                : "{`width`: 200, `formatter`: ")
                                + element + "}")
                + "\n";
    }

    private static String with(String formatter, String word) {
        return formatter.replaceFirst("\"txtContent\": \"", "$0" + word + " ");
    }

    private String word(String kind) {
        return kind + counter++ + "x";
    }

    private static Set<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(toCollection(HashSet::new));
    }

    private static Set<String> typedIn(Design design) {
        Set<String> typed = words(design.toString());
        typed.removeIf(word -> !word.startsWith("typed"));
        return typed;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
