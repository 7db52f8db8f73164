package dev.listwright.ui.convert;

import static java.util.stream.Collectors.joining;

import dev.listwright.convert.ConvertOptions;
import dev.listwright.convert.source.Mockup;
import dev.listwright.design.Design;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Context;
import dev.listwright.look.Theme;
import dev.listwright.text.InputException;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.BackgroundJob;
import dev.listwright.ui.kit.BackgroundTasks;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.NoticeBar;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The From HTML window. Each edit is converted on a worker, and the latest result is shown. */
final class ConvertDialog {
    private static final double SHARE_OF_OWNER = 0.94;
    private static final String SHEETS = "sheets";

    private final Workspace workspace;
    private final ObjectProperty<Mockup> mockup;
    private final Map<String, String> samples = new HashMap<>();
    private final PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(120));
    private final ObjectProperty<@Nullable BackgroundJob> job = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable ConversionState> draft = new SimpleObjectProperty<>();
    private final BooleanProperty working = new SimpleBooleanProperty();
    private final SourcePane source;
    private final ConvertChoices choices;
    private final StringProperty part = new SimpleStringProperty("");
    private final ComparisonPane comparison = new ComparisonPane(this::offerColumns, part, this::measureTile);
    private final BindingsPane bindings;
    private final NoticeBar notices = new NoticeBar();
    private final NotesList notes;
    private final Label outcome = Controls.label("", "muted");
    private final BorderPane body = new BorderPane();
    private final ButtonType add = Dialogs.accept("Add to design");
    private final Dialog<ButtonType> dialog;

    ConvertDialog(Workspace workspace, Dialogs dialogs, Mockup initial, Consumer<Mockup> edited) {
        this.workspace = workspace;
        mockup = new SimpleObjectProperty<>(initial);
        mockup.subscribe(edited);
        source = new SourcePane(mockup);
        notes = new NotesList(source::reveal);
        choices = new ConvertChoices(workspace.design().list(), this::convert);
        bindings = new BindingsPane(workspace.design().list(), this::convert);
        dialog = dialogs.create("From HTML", body, add, Dialogs.cancel("Close"));
        body.setPrefSize(
                dialogs.owner().getWidth() * SHARE_OF_OWNER, dialogs.owner().getHeight() * SHARE_OF_OWNER - 130);
    }

    void show() {
        BorderPane noted = new BorderPane(notes);
        noted.setTop(Controls.bar(Controls.label("Changed or lost", "pane-title")));
        SplitPane details = new SplitPane(bindings, noted);
        SplitPane results = new SplitPane(comparison, details);
        results.setOrientation(Orientation.VERTICAL);

        SplitPane all = Controls.styled(new SplitPane(source, results), "convert-panes");

        body.setTop(Controls.styled(
                Controls.row(
                        UserAction.of("Open…", this::chooseFile)
                                .with(AppIcon.OPEN)
                                .button(),
                        choices.node(),
                        Controls.spacer(),
                        new ProgressStrip(job, this::cancel),
                        Controls.shownWhile(working.not(), outcome)),
                "convert-choices"));
        body.setCenter(new BorderPane(all, notices, null, null, null));
        Button accept = (Button) dialog.getDialogPane().lookupButton(add);
        accept.disableProperty().bind(draft.isNull().or(working));
        accept.addEventHandler(
                ActionEvent.ACTION, event -> Optional.ofNullable(draft.get()).ifPresent(this::addToDesign));
        dialog.getDialogPane()
                .pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("dark"),
                        workspace.settings().dark().get());
        dialog.setResizable(true);
        dialog.getDialogPane().getStyleClass().add("convert-dialog");
        dialog.setOnShown(event -> Platform.runLater(() -> {
            results.setDividerPositions(0.6);
            all.setDividerPositions(0.3);
            source.focus();
        }));
        SplitPane.setResizableWithParent(details, false);
        dialog.setOnHidden(event -> {
            stop();
            source.close();
        });
        part.subscribe(this::convert);
        mockup.subscribe((old, now) -> {
            // A part is known by its place among the tags.
            if (!part.get().isEmpty() && tagCount(old) != tagCount(now)) {
                part.set("");
            }
        });
        mockup.subscribe(now -> convert());
        dialog.show();
    }

    private static long tagCount(Mockup mockup) {
        return mockup.html().chars().filter(c -> c == '<').count();
    }

    private void convert() {
        stop();
        working.set(true);
        pause.setOnFinished(event -> job.set(start()));
        pause.playFromStart();
    }

    private void stop() {
        pause.stop();
        Optional.ofNullable(job.get()).ifPresent(BackgroundJob::cancel);
    }

    private void cancel() {
        stop();
        refuse(new InputException("The conversion was cancelled. Change the mockup to start it again."));
    }

    private BackgroundJob start() {
        Theme theme = workspace.design().theme();
        Slot slot = choices.slot();
        ConvertOptions options = choices.options(workspace.listView(), theme)
                .withSelector(part.get())
                .withBindings(bindings.choices(slot.kind() == FormatterKind.COLUMN ? slot.column() : ""));
        ConversionState.Request request =
                new ConversionState.Request(mockup.get(), slot, options, theme, Map.copyOf(samples));
        BackgroundJob started =
                BackgroundJob.start("convert", () -> ConversionState.of(request), this::display, this::refuse);
        started.running().subscribe(() -> {
            // Whatever ended it, the draft of an earlier text must not be added.
            draft.set(null);
            working.set(false);
        });
        return started;
    }

    private void display(ConversionState made) {
        draft.set(made);
        comparison.show(made);
        notes.show(made.conversion().notes());
        choices.offerTemplate(made.conversion().likeItems());
        source.showResult(made.json());
        bindings.show(made.conversion().bindings());
        made.conversion()
                .missingSheetsWarning()
                .filter(warning -> made.request().mockup().sheet().isBlank())
                .ifPresentOrElse(
                        warning -> notices.show(
                                SHEETS,
                                Severity.WARNING,
                                warning + " Open a saved copy, or paste it into the CSS tab.",
                                UserAction.of("Open the sheet…", this::chooseFile)),
                        () -> notices.hide(SHEETS));
        Design design = workspace.design();
        int columns = made.conversion().list().columns().size()
                - design.list().columns().size();
        outcome.setText(Stream.of(
                        columns > 0 ? "Adds " + Wording.count(columns, "column") + "." : "",
                        design.formatters().containsKey(made.request().slot())
                                ? "Replaces the "
                                        + design.titleOf(made.request().slot()) + " formatter."
                                : "")
                .collect(joining(" "))
                .strip());
        measureTile();
    }

    private void measureTile() {
        ConversionState shown = draft.get();
        int height = comparison.tileHeight();
        if (shown != null
                && !shown.isCut()
                && height > 0
                && height != shown.conversion().size().height()) {
            ConversionState sized = shown.withSize(
                    new Context.Viewport(shown.conversion().size().width(), height));
            draft.set(sized);
            comparison.show(sized);
            source.showResult(sized.json());
        }
    }

    private void refuse(InputException refusal) {
        draft.set(null);
        comparison.clear();
        source.showResult("");
        bindings.show(List.of());
        notices.hide(SHEETS);
        outcome.setText("");
        boolean isEmpty = mockup.get().html().isBlank();
        notes.showRefusal(
                isEmpty ? AppIcon.CODE : AppIcon.ERROR,
                isEmpty ? "Paste HTML or SVG on the left, or open a file." : refusal.reason());
    }

    private void offerColumns(Range range, String text, Point2D onScreen, Runnable pickPart) {
        ConversionState shown = draft.get();
        // The range is a place in one exact text.
        if (shown != null
                && shown.request().mockup().equals(mockup.get())
                && range.end() <= mockup.get().html().length()) {
            BindMenu.of(
                            text,
                            shown.conversion().list(),
                            ownDialogs(),
                            column -> {
                                if (shown.request().mockup().equals(mockup.get())) {
                                    samples.putIfAbsent(column, text);
                                    source.bind(range, column);
                                }
                            },
                            pickPart)
                    .show(body.getScene().getWindow(), onScreen.getX(), onScreen.getY());
        }
    }

    private void chooseFile() {
        ownDialogs()
                .chooseToOpen(
                        "Open a mockup",
                        null,
                        new FileChooser.ExtensionFilter(
                                "Mockups and style sheets", "*.html", "*.htm", "*.svg", "*.css"))
                .ifPresent(file -> new BackgroundTasks(ownDialogs())
                        .run(
                                "Reading " + file.getFileName(),
                                () -> Mockup.read(file),
                                read -> mockup.set(
                                        file.toString().toLowerCase(Locale.ROOT).endsWith(".css")
                                                ? mockup.get().withSheet(read.html())
                                                : read),
                                refusal -> ownDialogs().tell("The file could not be opened", refusal.describe(file))));
    }

    private Dialogs ownDialogs() {
        return new Dialogs(body.getScene().getWindow());
    }

    private void addToDesign(ConversionState made) {
        workspace.edit("Add from HTML", made::addTo);
        workspace.activate(made.request().slot());
    }
}
