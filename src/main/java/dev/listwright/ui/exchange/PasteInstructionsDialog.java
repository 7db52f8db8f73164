package dev.listwright.ui.exchange;

import static java.util.stream.Collectors.joining;

import dev.listwright.exchange.outbound.PasteInstructions;
import dev.listwright.formatter.Formatter;
import dev.listwright.render.Sheet;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Puts a formatter on the clipboard, and says what it needs and where to paste it. */
final class PasteInstructionsDialog {
    private PasteInstructionsDialog() {}

    static void copy(Dialogs dialogs, String title, Formatter formatter, Sheet sheet) {
        new BackgroundTasks(dialogs)
                .run(
                        "Checking " + title,
                        () -> PasteInstructions.of(formatter, sheet),
                        handover -> {
                            Controls.copyToClipboard(handover.text());
                            dialogs.create("Copy for SharePoint", summary(title, handover), Dialogs.cancel("Close"))
                                    .show();
                        },
                        e -> dialogs.tell("Nothing was copied", e.describe(title)));
    }

    private static Node summary(String title, PasteInstructions handover) {
        VBox body = Controls.styled(
                new VBox(Controls.row(
                        AppIcon.FINE.node(), Controls.paragraph(title + " is on the clipboard", "question"))),
                "dialog-body",
                "message");
        if (!handover.errors().isEmpty()) {
            body.getChildren()
                    .add(Controls.row(
                            AppIcon.ERROR.node(),
                            Controls.paragraph(
                                    "It has " + Wording.count(handover.errors().size(), "error") + ". "
                                            + handover.errors().get(0).message())));
        }
        if (!handover.columns().isEmpty()) {
            body.getChildren()
                    .addAll(
                            Controls.label("These columns must be included", "pane-title"),
                            Controls.paragraph(handover.columns().stream()
                                    .map(column -> column.displayName().equals(column.name())
                                            ? column.name()
                                            : column.displayName() + " (" + column.name() + ")")
                                    .collect(joining(", "))));
        }
        body.getChildren()
                .addAll(
                        Controls.label("Where to paste", "pane-title"),
                        Controls.paragraph(
                                IntStream.range(0, handover.steps().size())
                                        .mapToObj(step -> (step + 1) + ". "
                                                + handover.steps().get(step))
                                        .collect(joining("\n")),
                                "steps"));
        return body;
    }
}
