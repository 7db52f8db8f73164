package dev.listwright.ui.samples;

import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.design.TeachingNotes;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** What the chosen sample does, and what it is made of. */
final class SampleDetailsPane extends ScrollPane {
    private static final double PICTURE_WIDTH = 330;

    private final VBox body = Controls.styled(new VBox(), "sample-about");

    SampleDetailsPane(ObservableValue<@Nullable SampleCard> chosen) {
        getStyleClass().add("sample-side");
        setContent(body);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        chosen.subscribe(exhibit -> body.getChildren().setAll(exhibit == null ? List.of() : describe(exhibit)));
    }

    private static List<Node> describe(SampleCard exhibit) {
        Design design = exhibit.sample().design();
        TeachingNotes teaching = design.teaching();
        FlowPane tags = Controls.styled(new FlowPane(), "sample-tags");
        teaching.tags().forEach(tag -> tags.getChildren().add(new Label(tag)));
        String parts = exhibit.sample().isLesson()
                ? IntStream.range(0, teaching.steps().size())
                        .mapToObj(index ->
                                (index + 1) + ". " + teaching.steps().get(index).title())
                        .collect(joining("\n"))
                : "Formatters: "
                        + design.formatters().keySet().stream()
                                .map(design::titleOf)
                                .collect(joining(", "));
        return List.of(
                exhibit.framed(PICTURE_WIDTH),
                Controls.paragraph(exhibit.sample().title(), "sample-title"),
                Controls.paragraph(teaching.about()),
                tags,
                Controls.paragraph(parts, "muted"));
    }
}
