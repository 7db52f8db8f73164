package dev.listwright.ui.shell;

import dev.listwright.design.FilePrompts;
import dev.listwright.task.Work;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Dialogs;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import org.jspecify.annotations.Nullable;

/** Puts a file session's questions to the user. */
record FileDialogs(Dialogs dialogs) implements FilePrompts {
    @Override
    public Optional<Answer> ask(String question, String detail, Answer... answers) {
        Map<ButtonType, Answer> buttons = new LinkedHashMap<>();
        for (Answer answer : answers) {
            buttons.put(
                    buttons.isEmpty() ? Dialogs.accept(answer.label()) : Dialogs.alternative(answer.label()), answer);
        }
        return dialogs.ask(
                        question,
                        detail,
                        Stream.concat(buttons.keySet().stream(), Stream.of(Dialogs.cancel("Cancel")))
                                .toArray(ButtonType[]::new))
                .map(buttons::get);
    }

    @Override
    public Optional<Path> chooseDesignFile(@Nullable Path near, String suggestedName) {
        return dialogs.chooseToSave("Save as design", near, suggestedName, "Listwright design");
    }

    @Override
    public void tell(String headline, String detail) {
        dialogs.tell(headline, detail);
    }

    @Override
    public <T> T await(String activity, Work<T> work) throws InputException {
        return new BackgroundTasks(dialogs).await(activity, work);
    }
}
