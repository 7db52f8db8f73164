package dev.listwright.ui.shell;

import dev.listwright.exchange.ListDefinition;
import dev.listwright.exchange.definition.DefinitionFile;
import dev.listwright.exchange.definition.ImportedDefinition;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** Starts a design from a file that describes real lists. It asks which list, and then says what was left out. */
record DefinitionOpener(Dialogs dialogs, NoticeBar notices) {
    static final String NOTICE = "imported";

    /** @param start is given the list, unless the user cancels */
    void open(DefinitionFile file, Consumer<ImportedDefinition> start) {
        chooseList(file)
                .ifPresent(title -> new BackgroundTasks(dialogs)
                        .run(
                                "Reading " + title,
                                () -> file.list(title),
                                start,
                                e -> dialogs.tell("The list could not be read", e.reason())));
    }

    private Optional<String> chooseList(DefinitionFile file) {
        List<String> titles = file.titles();
        if (titles.size() == 1) {
            return Optional.of(titles.get(0));
        }
        ComboBox<String> choice = Controls.choice("List", titles, title -> title);
        choice.setId("list-name");
        choice.setValue(file.mostFormatted());
        choice.setMaxWidth(Double.MAX_VALUE);
        ButtonType open = Dialogs.accept("Open");
        VBox body = new VBox(
                Controls.paragraph("This " + file.label() + " has " + titles.size() + " lists. Which one?", "question"),
                choice);
        return dialogs.create(
                        "Listwright", Controls.styled(body, "dialog-body", "message"), open, Dialogs.cancel("Cancel"))
                .showAndWait()
                .filter(open::equals)
                .map(any -> choice.getValue());
    }

    void report(ImportedDefinition imported) {
        ListDefinition read = imported.definition();
        String summary = "From the " + imported.label() + ": "
                + Wording.count(read.list().columns().size(), "column") + ", "
                + Wording.count(read.views().all().size(), "view") + " and "
                + Wording.count(read.formatters().size(), "formatter") + ".";
        List<String> notes = imported.notes();
        if (notes.size() <= 1) {
            notices.show(NOTICE, Severity.HINT, (summary + " " + String.join("", notes)).strip());
        } else {
            notices.show(
                    NOTICE,
                    Severity.HINT,
                    summary,
                    UserAction.of(
                            "Show what was skipped or made up (" + notes.size() + ")",
                            () -> dialogs.tell(
                                    "Skipped or made up", Wording.shorten("• " + String.join("\n• ", notes), 2_000))));
        }
    }
}
