package dev.listwright.ui.convert;

import dev.listwright.ui.kit.BackgroundJob;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.UserAction;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** How far a conversion is, with a button to cancel it. A quick one is over before this shows. */
final class ProgressStrip extends HBox {
    ProgressStrip(ObservableValue<@Nullable BackgroundJob> job, Runnable cancel) {
        Label stage = Controls.label("", "muted");
        stage.textProperty().bind(job.flatMap(BackgroundJob::stage).orElse(""));
        ProgressBar bar = new ProgressBar();
        bar.setAccessibleText("Converting");
        bar.progressProperty().bind(job.flatMap(BackgroundJob::share).orElse(0));
        getStyleClass().add("row");
        getChildren().addAll(stage, bar, UserAction.of("Cancel", cancel).button());
        Controls.shownWhile(
                stage.textProperty()
                        .isNotEmpty()
                        .and(BooleanExpression.booleanExpression(
                                job.flatMap(BackgroundJob::running).orElse(false))),
                this);
    }
}
