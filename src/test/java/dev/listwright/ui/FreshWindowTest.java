package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.Samples;
import dev.listwright.design.SettingsFile;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.editor.FormatterMenu;
import dev.listwright.ui.shell.MainWindow;
import dev.listwright.ui.shell.OpenWindows;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TabPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.stage.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a window has been through, it must show what a window that is opened on the same design shows. */
class FreshWindowTest extends WindowTest {
    private static final int CHECKS = 4;
    private static final int STEPS = 7;
    private static final List<String> DRAWER =
            List.of("List data", "Problems", "Why this value?", "View settings", "Context", "Lesson");
    private static final List<String> FORMATTERS = Stream.of(
                    "{`elmType`: `div`, `txtContent`: `@currentField`}",
                    "{`elmType`: `div`, `colour`: 1, `children`: [{`elmType`: `img`, `children`: [{`elmType`: `p`, `children`: [{`elmType`: `b`}]}]},"
                            + " {`elmType`: `div`, `children`: [{`elmType`: `span`, `txtContent`: `=IF([$Size] = 1, left([$B], 2))`}]}]}",
                    "{`rowFormatter`: {`elmType`: `div`, `txtContent`: `=if([$Size] > 3, 'Big', [$Title])`}}",
                    "{`width`: 200, `height`: 90, `formatter`: {`elmType`: `div`, `children`: [{`elmType`: `p`, `txtContent`: `[$Owner.title]`}]}}",
                    "{`elmType`: `div`, `txtContent`: ",
                    "{`hideSelection`: true}")
            .map(Fixtures::json)
            .toList();

    private final List<String> story = new ArrayList<>();
    private Random random;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("listwright.rounds", 1) * 2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPaneAgreesWithAFreshWindow(int seed) throws InputException {
        random = new Random(seed);
        for (int check = 0; check < CHECKS; check++) {
            for (int step = 0; step < STEPS; step++) {
                interact(this::act);
                // Often the next step comes while the workers are still busy with this one.
                if (random.nextBoolean()) {
                    settle();
                }
            }
            compareWithFreshWindow(check);
        }
    }

    private void act() {
        List<Slot> slots = List.copyOf(workspace.design().formatters().keySet());
        String text = pick(FORMATTERS);
        int action = random.nextInt(slots.isEmpty() ? 5 : 10);
        story.add(action + " " + Wording.shorten(text, 40));
        switch (action) {
            case 0 -> workspace.open(Design.around(FormatterKind.detect(text, ""), text, null, ""));
            case 1 ->
                workspace.open(pick(List.of(
                        StarterTemplates.welcome(),
                        Samples.named("lessons/columns").design(),
                        Design.empty())));
            case 2 -> workspace.undo();
            case 3 -> workspace.redo();
            case 4 -> showInDrawer(stage, pick(DRAWER));
            case 5 -> workspace.editText("Paste", pick(slots), text);
            case 6 -> workspace.activate(pick(slots));
            case 7 -> FormatterMenu.remove(workspace, pick(slots));
            case 8 -> workspace.openFormatter(Slot.of(pick(List.of(FormatterKind.GALLERY, FormatterKind.FORM_HEADER))));
            default -> workspace.type(workspace.activeSlot().orElseThrow(), text().replaceFirst("div", "span"));
        }
    }

    private void compareWithFreshWindow(int check) throws InputException {
        // While a text is broken its last good version is drawn, which a fresh window cannot know.
        interact(() -> workspace.design().readFormatters().all().stream()
                .filter(Formatter::isBroken)
                .forEach(broken -> workspace.editText("Mend", broken.slot(), FORMATTERS.get(0))));
        // Nor can it know in which step of a lesson an edit was made.
        interact(() -> workspace.design().teaching().steps().stream()
                .skip(check)
                .findFirst()
                .ifPresent(step -> workspace.edit("Go to step", design -> design.withFormatters(step.formatters()))));
        settle();
        SettingsFile settings = new SettingsFile(folder.resolve("fresh" + check));
        settings.put(Map.of("window.width", "1500", "window.height", "900"));
        Stage other = onUiThread(Stage::new);
        MainWindow fresh = onUiThread(
                () -> new OpenWindows(settings, Clock.fixed(workspace.now(), ZoneOffset.UTC)).start(other, null));
        interact(() -> fresh.workspace().open(workspace.design()));
        eventually(() -> assertThat(fresh.isSettled()).isTrue());
        interact(() -> {
            workspace.activeSlot().ifPresent(fresh.workspace()::activate);
            fresh.workspace().view(any -> workspace.viewing());
        });
        for (String tab : DRAWER) {
            interact(() -> Stream.of(stage, other).forEach(own -> showInDrawer(own, tab)));
            eventually(() -> {
                followSelection(fresh);
                assertThat(VisibleText.of(stage.getScene().getRoot()))
                        .as("%s, after %s", tab, story)
                        .containsExactlyElementsOf(
                                VisibleText.of(other.getScene().getRoot()));
            });
        }
        interact(other::hide);
    }

    /** The caret, the selection and the scroll positions are the user's, not the design's. */
    private void followSelection(MainWindow fresh) {
        for (MainWindow own : List.of(window, fresh)) {
            own.editor().activeEditor().ifPresent(editor -> editor.area().moveTo(0));
        }
        fresh.workspace().select(workspace.selection().orElse(null));
        stage.getScene().getRoot().lookupAll(".virtual-flow").stream()
                .filter(VirtualFlow.class::isInstance)
                .forEach(flow -> ((VirtualFlow<?>) flow).setPosition(0));
    }

    private static void showInDrawer(Stage own, String title) {
        if (own.getScene().lookup(".drawer") instanceof TabPane tabs) {
            tabs.getTabs().stream()
                    .filter(tab -> tab.getText().startsWith(title))
                    .forEach(tabs.getSelectionModel()::select);
        }
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
