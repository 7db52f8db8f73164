package dev.listwright.ui.exchange;

import static java.util.stream.Collectors.joining;

import dev.listwright.exchange.outbound.Handover;
import dev.listwright.formatter.Formatter;
import dev.listwright.render.Sheet;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Background;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.Symbol;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Puts a formatter on the clipboard, and says what it needs and where to paste it. */
final class HandoverDialog {
    private HandoverDialog() {}

    static void copy(Dialogs dialogs, String title, Formatter formatter, Sheet sheet) {
        new Background(dialogs)
                .run(
                        "Checking " + title,
                        () -> Handover.of(formatter, sheet),
                        handover -> {
                            Controls.copyToClipboard(handover.text());
                            dialogs.create("Copy for SharePoint", summary(title, handover), Dialogs.cancel("Close"))
                                    .show();
                        },
                        e -> dialogs.tell("Nothing was copied", e.describe(title)));
    }

    private static Node summary(String title, Handover handover) {
        VBox body = Controls.styled(
                new VBox(Controls.row(
                        Symbol.FINE.node(), Controls.paragraph(title + " is on the clipboard", "question"))),
                "dialog-body",
                "message");
        if (!handover.errors().isEmpty()) {
            body.getChildren()
                    .add(Controls.row(
                            Symbol.ERROR.node(),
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
