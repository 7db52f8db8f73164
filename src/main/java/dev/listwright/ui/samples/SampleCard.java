package dev.listwright.ui.samples;

import static java.util.stream.Collectors.joining;

import dev.listwright.design.Sample;
import dev.listwright.design.Samples;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.list.ColumnType;
import dev.listwright.task.Progress;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.Controls;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;

/** A sample with what the gallery needs of it, worked out once and off the UI thread. */
record SampleCard(Sample sample, Image picture, List<ColumnType> columnTypes) {
    static List<SampleCard> all() {
        List<Sample> samples = Samples.all();
        List<SampleCard> exhibits = new ArrayList<>();
        for (Sample sample : samples) {
            Progress.report("Loading the thumbnails", exhibits.size(), samples.size());
            exhibits.add(new SampleCard(
                    sample, new Image(sample.thumbnail().url().toExternalForm(), true), sample.columnTypes()));
        }
        return exhibits;
    }

    /** "Lesson in 6 steps", "Gallery view", or for a column formatter, the type of its column. */
    String caption() {
        FormatterKind kind = sample.kinds().get(0);
        if (sample.isLesson()) {
            return "Lesson in "
                    + Wording.count(sample.design().teaching().steps().size(), "step");
        }
        return kind == FormatterKind.COLUMN
                ? columnTypes.stream().map(ColumnType::label).collect(joining(", "))
                : kind.label();
    }

    /** The thumbnail in a frame. */
    Node framed(double width) {
        ImageView view = new ImageView(picture);
        view.setFitWidth(width);
        view.setFitHeight(width / 2);
        return Controls.styled(new StackPane(view), "sample-picture");
    }
}
