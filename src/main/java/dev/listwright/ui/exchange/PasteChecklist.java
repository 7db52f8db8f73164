package dev.listwright.ui.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.exchange.outbound.PasteInstructions;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.text.InputException;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.UserAction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Lists every formatter with a button that copies it, what it needs and where to paste it. The active one is copied at once. */
final class PasteChecklist {
    private final Label headline = Controls.paragraph("", "question");
    private final Accordion entries = Controls.styled(new Accordion(), "checklist");

    /** @param instructions null for a formatter that cannot be copied, in which case the refusal says why */
    private record Entry(Slot slot, String title, @Nullable PasteInstructions instructions, String refusal) {}

    private PasteChecklist() {}

    static void open(Dialogs dialogs, Design design, Instant now, Slot active) {
        new BackgroundTasks(dialogs)
                .run(
                        "Checking the formatters",
                        () -> entriesOf(design, now),
                        found -> new PasteChecklist().show(dialogs, found, active),
                        e -> dialogs.tell("Nothing was copied", e.reason()));
    }

    private static List<Entry> entriesOf(Design design, Instant now) {
        Formatters all = design.readFormatters();
        List<Entry> found = new ArrayList<>();
        for (Formatter formatter : all.all()) {
            Design showing = design.showing(formatter.slot());
            String title = design.titleOf(formatter.slot());
            try {
                String view = Wording.quote(showing.views().current().name());
                found.add(new Entry(
                        formatter.slot(), title, PasteInstructions.of(formatter, showing.sheetAt(now, all), view), ""));
            } catch (InputException e) {
                found.add(new Entry(formatter.slot(), title, null, e.describe(title)));
            }
        }
        return found;
    }

    private void show(Dialogs dialogs, List<Entry> found, Slot active) {
        headline.setText("Nothing was copied");
        for (Entry entry : found) {
            Label name = new Label(entry.title, (entry.instructions == null ? AppIcon.ERROR : AppIcon.BOX).node());
            name.setMnemonicParsing(false);
            TitledPane pane = new TitledPane("", details(entry));
            Button copy = UserAction.of("Copy", () -> {
                        Controls.copyToClipboard(
                                requireNonNull(entry.instructions).text());
                        headline.setText(entry.title + " is on the clipboard");
                        name.setGraphic(AppIcon.FINE.node());
                        entries.setExpandedPane(pane);
                    })
                    .with(AppIcon.COPY)
                    .unless(new SimpleBooleanProperty(entry.instructions == null))
                    .button();
            copy.setAccessibleText("Copy " + entry.title);
            HBox line = Controls.row(name, Controls.label(entry.slot.kind().label(), "muted"), Controls.spacer(), copy);
            line.prefWidthProperty().bind(entries.widthProperty().subtract(56));
            pane.setGraphic(line);
            pane.setAnimated(false);
            pane.setAccessibleText(entry.title);
            entries.getPanes().add(pane);
            if (entry.slot.equals(active)) {
                entries.setExpandedPane(pane);
                copy.fire();
            }
        }
        ScrollPane scroll = new ScrollPane(entries);
        scroll.setFitToWidth(true);
        scroll.setPrefSize(620, Math.min(480, 230 + 42 * found.size()));
        dialogs.create(
                        "Copy for SharePoint",
                        Controls.styled(new VBox(headline, scroll), "dialog-body"),
                        Dialogs.cancel("Close"))
                .show();
    }

    private static Node details(Entry entry) {
        PasteInstructions instructions = entry.instructions;
        VBox body = new VBox(6);
        if (instructions == null) {
            body.getChildren().add(Controls.paragraph(entry.refusal, "refusal"));
            return body;
        }
        List<Problem> errors = instructions.errors();
        if (!errors.isEmpty()) {
            body.getChildren()
                    .add(Controls.row(
                            AppIcon.ERROR.node(),
                            Controls.paragraph("It has " + Wording.count(errors.size(), "error") + ". "
                                    + errors.get(0).message())));
        }
        if (!instructions.columns().isEmpty()) {
            body.getChildren()
                    .addAll(
                            Controls.label(
                                    "The " + (entry.slot.kind().isForm() ? "form" : "view")
                                            + " must include these columns",
                                    "pane-title"),
                            Controls.paragraph(instructions.columns().stream()
                                    .map(column -> column.displayName().equals(column.name())
                                            ? column.name()
                                            : column.displayName() + " (" + column.name() + ")")
                                    .collect(joining(", "))));
        }
        body.getChildren()
                .addAll(
                        Controls.label("Where to paste", "pane-title"),
                        Controls.paragraph(
                                IntStream.range(0, instructions.steps().size())
                                        .mapToObj(step -> (step + 1) + ". "
                                                + instructions.steps().get(step))
                                        .collect(joining("\n")),
                                "steps"));
        return body;
    }
}
