package dev.listwright.ui.data;

import dev.listwright.design.Design;
import dev.listwright.list.Context;
import dev.listwright.list.People;
import dev.listwright.list.Regional;
import dev.listwright.text.InputException;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.FormGrid;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import org.controlsfx.control.textfield.TextFields;

/** Who is looking at the list, when and where. */
public final class ContextPane extends ScrollPane {
    private final Workspace workspace;
    private final Label refusal = Controls.paragraph("", "refusal");

    private interface Change {
        Design apply(Design design, String typed) throws InputException;
    }

    public ContextPane(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        TextField me = field(
                "me",
                design -> design.context().me(),
                (design, text) -> design.withContext(design.context().withMe(text)));
        TextField now = field(
                "now",
                design -> design.frozenClock() ? design.context().now().toString() : "",
                (design, text) -> design.withClock(
                        text.isEmpty() ? null : workspace.listView().context().instantOf(text)));
        now.setPromptText("The real time, or 2026-03-15 10:30");
        TextField web = field(
                "web",
                design -> design.context().web(),
                (design, text) -> design.withContext(design.context().withWeb(address(text))));
        TextField locale = field(
                "locale",
                design -> design.context().regional().tag(),
                (design, text) -> design.withContext(design.context().withRegional(Regional.of(text))));
        TextField zone = field("zone", design -> design.context().zone().getId(), ContextPane::withViewerZone);
        TextField siteZone = field(
                "site-zone",
                design -> design.context().siteZone().getId(),
                (design, text) -> design.withContext(
                        design.context().withZones(design.context().zone(), Context.zoneNamed(text))));
        suggest(
                me,
                () -> Stream.concat(People.in(workspace.design().list()).stream(), People.CAST.stream())
                        .map(person -> person.text("email")));
        suggest(locale, () -> Regional.tags().stream());
        Stream.of(zone, siteZone).forEach(field -> suggest(field, () -> ZoneId.getAvailableZoneIds().stream()));
        FormGrid viewer = new FormGrid()
                .with("I am (@me)", me)
                .with("The time is (@now)", now)
                .with("Locale", locale)
                .with("My time zone", zone);
        FormGrid site = new FormGrid()
                .with("Site address", web)
                .with("Site time zone", siteZone)
                .with("Site pictures", folderChooser(dialogs))
                .with("", remoteImages());
        Stream.of(viewer, site).forEach(form -> {
            form.setPrefWidth(440);
            HBox.setHgrow(form, Priority.SOMETIMES);
        });
        refusal.setPadding(new Insets(0, 16, 8, 16));
        setFitToWidth(true);
        setContent(new VBox(Controls.styled(new HBox(viewer, site), "settings"), refusal));
    }

    private static String address(String text) throws InputException {
        if (!text.matches("(?i)https?://[^/\\s]+\\S*")) {
            throw new InputException("A site address looks like https://contoso.sharepoint.com/sites/demo.");
        }
        return text;
    }

    /** The site moves with the viewer, unless the two have been set apart. */
    private static Design withViewerZone(Design design, String text) throws InputException {
        Context context = design.context();
        ZoneId zone = Context.zoneNamed(text);
        return design.withContext(
                context.withZones(zone, context.siteZone().equals(context.zone()) ? zone : context.siteZone()));
    }

    private TextField field(String id, Function<Design, String> read, Change change) {
        TextField field = new TextField();
        field.setId(id);
        workspace.designProperty().map(read).subscribe(field::setText);
        Controls.onCommit(field, () -> {
            try {
                Design changed = field.getText().equals(read.apply(workspace.design()))
                        ? workspace.design()
                        : change.apply(workspace.design(), field.getText().strip());
                workspace.edit("Change context", design -> changed);
                field.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), false);
                refusal.setText("");
            } catch (InputException e) {
                field.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), true);
                refusal.setText(e.reason());
            }
        });
        return field;
    }

    private static void suggest(TextField field, Supplier<Stream<String>> options) {
        TextFields.bindAutoCompletion(field, request -> {
                    String typed = request.getUserText().toLowerCase(Locale.ROOT);
                    return options.get()
                            .filter(option -> !typed.isEmpty()
                                    && option.toLowerCase(Locale.ROOT).contains(typed)
                                    && !option.equalsIgnoreCase(typed))
                            .distinct()
                            .sorted()
                            .limit(12)
                            .toList();
                })
                .setOnAutoCompleted(event -> field.fireEvent(new ActionEvent()));
    }

    private Region folderChooser(Dialogs dialogs) {
        ObservableValue<Boolean> unset = workspace.designProperty().map(design -> design.siteFolder() == null);
        Label path = Controls.label("", "muted");
        path.textProperty()
                .bind(workspace
                        .designProperty()
                        .map(design -> Objects.toString(design.siteFolder(), "No folder stands in for the site")));
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return Controls.row(
                path,
                Controls.spacer(),
                UserAction.of("Choose…", () -> {
                            DirectoryChooser chooser = new DirectoryChooser();
                            chooser.setTitle("The folder that stands in for the site");
                            Optional.ofNullable(chooser.showDialog(dialogs.owner()))
                                    .ifPresent(folder -> workspace.edit(
                                            "Set site folder", design -> design.withSiteFolder(folder.toPath())));
                        })
                        .with(AppIcon.OPEN)
                        .button(),
                UserAction.of(
                                "Use no folder",
                                () -> workspace.edit("Set site folder", design -> design.withSiteFolder(null)))
                        .with(AppIcon.CLOSE)
                        .unless(unset)
                        .iconButton());
    }

    private Region remoteImages() {
        CheckBox box = new CheckBox("Load pictures from the web");
        box.selectedProperty().bindBidirectional(workspace.settings().remoteImages());
        return box;
    }
}
