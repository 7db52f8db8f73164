package dev.listwright.ui.code;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** Hands each key of a text area to completion, pairing or the line commands. */
public final class EditorKeys {
    private final AutoPairing typing;
    private final Map<KeyCombination, Runnable> bindings = new LinkedHashMap<>();
    private @Nullable CompletionPopup completion;

    EditorKeys(CodeArea area, AutoPairing typing) {
        this.typing = typing;
        LineEdits lines = new LineEdits(area);
        Runnable newLine = () -> {
            new CodeFolding(area).unfoldAtCaret();
            typing.newLine();
        };
        bind("Enter", newLine);
        bind("Shift+Enter", newLine);
        bind("Tab", lines::indent);
        bind("Shift+Tab", lines::outdent);
        bind("Home", () -> lines.home(false));
        bind("Shift+Home", () -> lines.home(true));
        bind("Ctrl+Space", this::suggest);
        Stream.of(LineCommand.values()).forEach(command -> bind(command.keys(), () -> command.runIn(area)));
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> revealBeforeJoining(event.getCode(), area));
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> passToMenus(event, area.getScene()));
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> typed(event, area));
    }

    public void bind(String keys, Runnable work) {
        bindings.put(KeyCombination.valueOf(keys), work);
    }

    void completeWith(CompletionPopup list) {
        completion = list;
    }

    public void suggest() {
        if (completion != null) {
            completion.ask();
        }
    }

    private void pressed(KeyEvent event) {
        if ((completion != null && completion.press(event))
                || (event.getCode() == KeyCode.BACK_SPACE && typing.deletePair())) {
            event.consume();
            return;
        }
        bindings.entrySet().stream()
                .filter(binding -> binding.getKey().match(event))
                .findFirst()
                .ifPresent(binding -> {
                    event.consume();
                    binding.getValue().run();
                });
    }

    /** A line that was joined to a folded one would vanish with it. */
    private static void revealBeforeJoining(KeyCode key, CodeArea area) {
        int line = area.getCurrentParagraph();
        if (key == KeyCode.BACK_SPACE && area.getCaretColumn() == 0) {
            new CodeFolding(area).reveal(Math.max(0, line - 1), line);
        } else if (key == KeyCode.DELETE && area.getCaretColumn() == area.getParagraphLength(line)) {
            new CodeFolding(area).unfoldAtCaret();
        }
    }

    /** The area takes Alt with a letter for typing, so such a shortcut would never reach its menu. */
    private static void passToMenus(KeyEvent event, Scene scene) {
        if (event.isAltDown() && !event.isShortcutDown() && event.getCode().isLetterKey()) {
            scene.getAccelerators().entrySet().stream()
                    .filter(shortcut -> shortcut.getKey().match(event))
                    .findFirst()
                    .ifPresent(shortcut -> {
                        event.consume();
                        shortcut.getValue().run();
                    });
        }
    }

    private void typed(KeyEvent event, CodeArea area) {
        // Control with Alt is AltGr, which types brackets on many keyboards.
        if (event.getCharacter().length() != 1 || event.isMetaDown() || (event.isControlDown() && !event.isAltDown())) {
            return;
        }
        char c = event.getCharacter().charAt(0);
        if (Character.isISOControl(c)) {
            return;
        }
        event.consume();
        // Alt with a letter is a shortcut, although some systems report the letter as typed.
        if (event.isAltDown() && c < 128 && Character.isLetter(c)) {
            return;
        }
        if (!typing.type(c)) {
            area.replaceSelection(event.getCharacter());
            area.requestFollowCaret();
        }
        if (completion != null) {
            completion.typed(c);
        }
    }
}
