package dev.listwright.ui.preview;

import dev.listwright.design.Design;
import dev.listwright.json.JsonDocument;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.ui.kit.AppIcon;
import dev.listwright.ui.kit.Controls;
import dev.listwright.ui.kit.Dialogs;
import dev.listwright.ui.kit.UserAction;
import dev.listwright.ui.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;

/** Chooses the site's look, and its theme: a standard one, or a tenant's own, pasted as JSON. */
final class ThemeMenu {
    private final Workspace workspace;
    private final Dialogs dialogs;

    ThemeMenu(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    MenuButton button() {
        MenuButton button = Controls.menuButton("Look", AppIcon.VIEW, this::items);
        button.setId("theme");
        button.setTooltip(new Tooltip("The site's look (Online or Server) and theme"));
        workspace.designProperty().map(Design::theme).subscribe(theme -> button.setGraphic(swatch(theme)));
        return button;
    }

    private List<MenuItem> items() {
        Theme current = workspace.design().theme();
        List<MenuItem> items = new ArrayList<>();
        for (Look look : Look.values()) {
            RadioMenuItem item = new RadioMenuItem(look.label());
            item.setSelected(look == workspace.design().look());
            item.setOnAction(event -> workspace.edit("Change look", design -> design.withLook(look)));
            items.add(item);
        }
        items.add(new SeparatorMenuItem());
        Stream.concat(Theme.STANDARD.stream(), Stream.of(current)).distinct().forEach(theme -> {
            RadioMenuItem item = new RadioMenuItem(theme.name(), swatch(theme));
            item.setSelected(theme.equals(current));
            item.setOnAction(event -> use(theme));
            items.add(item);
        });
        items.add(new SeparatorMenuItem());
        items.add(UserAction.of("Paste a theme…", this::paste).menuItem());
        return items;
    }

    private static Node swatch(Theme theme) {
        Circle circle = new Circle(6, Color.web(theme.resolve("{themePrimary}")));
        circle.setStroke(Color.web(theme.resolve("{white}")));
        circle.setStrokeWidth(2);
        return circle;
    }

    private void paste() {
        TextArea json = Controls.styled(new TextArea(), "monospace");
        json.setPromptText("{ \"themePrimary\": \"#0078d4\", … }");
        json.setPrefRowCount(12);
        dialogs.edit(
                "Your own theme",
                new VBox(
                        8,
                        Controls.paragraph(
                                "Paste the JSON of a site theme, from the Fluent theme designer or from Get-SPOTheme."),
                        json),
                "Use this theme",
                () -> use(Theme.read(
                        json.getText(), JsonDocument.read(json.getText()).require())));
    }

    private void use(Theme theme) {
        workspace.edit("Change theme", design -> design.withTheme(theme));
    }
}
