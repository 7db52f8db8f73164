package dev.listwright.ui.samples;

import dev.listwright.design.Design;
import dev.listwright.design.Sample;
import dev.listwright.design.SampleMapping;
import dev.listwright.io.Resource;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.model.MappingForm;
import dev.listwright.ui.model.Workspace;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Asks which of the list's columns and choices stand for the sample's, and applies the sample as one step that can be undone. */
final class ColumnMappingDialog {
    private final Workspace workspace;
    private final Sample sample;
    private final SampleMapping mapping;
    private final MappingForm form;
    private final Label consequence = Controls.paragraph("", "muted");

    ColumnMappingDialog(Workspace workspace, Sample sample) {
        this.workspace = workspace;
        this.sample = sample;
        mapping = new SampleMapping(sample.design(), workspace.design());
        form = new MappingForm(mapping, mapping.guess(), this::describe);
    }

    void show(Dialogs dialogs, Runnable afterwards) {
        describe();
        String question = mapping.needed().isEmpty()
                ? "This sample works with any columns."
                : "Choose what in " + Wording.quote(workspace.design().list().title())
                        + " stands for each of the sample's columns and choices.";
        VBox body = Controls.styled(new VBox(Controls.paragraph(question), form, consequence), "sample-match");
        body.getStylesheets().add(new Resource("ui/samples.css").url().toExternalForm());
        dialogs.edit("Apply " + Wording.quote(sample.title()), body, "Apply", () -> {
            Design applied = mapping.apply(form.matches(), form.choices());
            workspace.edit("Apply " + Wording.quote(sample.title()), design -> applied);
            workspace.activate(mapping.leadingSlot(form.matches()));
            afterwards.run();
        });
    }

    private void describe() {
        List<String> replaced = mapping.replaced(form.matches());
        consequence.setText(
                replaced.isEmpty()
                        ? "All your formatters are kept."
                        : "Replaces " + Wording.count(replaced.size(), "formatter") + " of yours: "
                                + String.join(", ", replaced) + ".");
    }
}
