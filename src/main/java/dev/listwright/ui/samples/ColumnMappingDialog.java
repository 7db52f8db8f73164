package dev.listwright.ui.samples;

import dev.listwright.design.Design;
import dev.listwright.design.Sample;
import dev.listwright.design.SampleMapping;
import dev.listwright.io.Resource;
import dev.listwright.list.Column;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Asks which of the list's columns stand for the sample's, and applies the sample as one step that can be undone. */
final class ColumnMappingDialog {
    private final Workspace workspace;
    private final Sample sample;
    private final SampleMapping adaptation;
    private final Map<String, Column> matches;
    private final Label consequence = Controls.paragraph("", "muted");

    ColumnMappingDialog(Workspace workspace, Sample sample) {
        this.workspace = workspace;
        this.sample = sample;
        adaptation = new SampleMapping(sample.design(), workspace.design());
        matches = new HashMap<>(adaptation.guess());
    }

    void show(Dialogs dialogs, Runnable afterwards) {
        FormGrid form = new FormGrid();
        for (Column wanted : adaptation.needed()) {
            form.with(wanted.displayName(), choice(wanted));
            if (!wanted.choices().isEmpty()) {
                form.with(
                        "",
                        Controls.paragraph(
                                "The sample's choices are " + String.join(", ", wanted.choices()) + ".", "muted"));
            }
        }
        describe();
        String question = adaptation.needed().isEmpty()
                ? "This sample works with any columns."
                : "Choose the column of "
                        + Wording.quote(workspace.design().list().title()) + " that stands for each of the sample's.";
        VBox body = Controls.styled(new VBox(Controls.paragraph(question), form, consequence), "sample-match");
        body.getStylesheets().add(new Resource("ui/samples.css").url().toExternalForm());
        dialogs.edit("Apply " + Wording.quote(sample.title()), body, "Apply", () -> {
            Design applied = adaptation.apply(matches);
            workspace.edit("Apply " + Wording.quote(sample.title()), design -> applied);
            workspace.activate(adaptation.leadingSlot(matches));
            afterwards.run();
        });
    }

    private ComboBox<Optional<Column>> choice(Column wanted) {
        List<Optional<Column>> options = Stream.concat(
                        adaptation.candidates(wanted).stream().map(Optional::of), Stream.of(Optional.<Column>empty()))
                .toList();
        ComboBox<Optional<Column>> box = Controls.choice(
                "Your column for " + wanted.displayName(),
                options,
                option -> option.map(Column::displayName)
                        .orElse("Add a column: " + wanted.type().label()));
        box.setValue(Optional.ofNullable(matches.get(wanted.name())));
        box.valueProperty().subscribe((was, is) -> {
            matches.compute(wanted.name(), (name, old) -> is.orElse(null));
            describe();
        });
        return box;
    }

    private void describe() {
        List<String> replaced = adaptation.replaced(matches);
        consequence.setText(
                replaced.isEmpty()
                        ? "All your formatters are kept."
                        : "Replaces " + Wording.count(replaced.size(), "formatter") + " of yours: "
                                + String.join(", ", replaced) + ".");
    }
}
