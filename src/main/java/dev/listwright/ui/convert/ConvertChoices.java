package dev.listwright.ui.convert;

import dev.listwright.convert.ConvertOptions;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.Column;
import dev.listwright.list.ListView;
import dev.listwright.list.MockList;
import dev.listwright.look.Theme;
import dev.listwright.ui.kit.Controls;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;

/** The strip that says what kind of formatter to make, and how. */
final class ConvertChoices {
    private final ComboBox<FormatterKind> kind = Controls.choice(
            "Kind of formatter",
            List.of(FormatterKind.COLUMN, FormatterKind.LIST, FormatterKind.GALLERY),
            FormatterKind::label);
    private final ComboBox<Column> column;
    private final CheckBox template = new CheckBox();
    private final CheckBox themeColours = new CheckBox("Theme colours");

    private final CheckBox gradientBands = new CheckBox("Gradient bands");

    ConvertChoices(MockList list, Runnable changed) {
        column = Controls.choice("Column to format", list.columns(), Column::displayName);
        list.column(list.mainColumn()).ifPresent(column::setValue);
        column.setMaxWidth(200);
        kind.setId("convert-kind");
        kind.setValue(FormatterKind.GALLERY);
        template.setId("convert-template");
        template.setTooltip(new Tooltip(
                "Makes one template of several like cards or rows. What differs becomes columns of the list."));
        themeColours.setTooltip(
                new Tooltip("Uses classes for the colours that are near the site theme's, so that they follow it."));
        gradientBands.setTooltip(new Tooltip(
                "SharePoint has no gradients. This draws a smooth one as bands, in place of one flat colour."));
        offerTemplate(0);
        Stream.of(
                        kind.valueProperty(),
                        column.valueProperty(),
                        template.selectedProperty(),
                        themeColours.selectedProperty(),
                        gradientBands.selectedProperty())
                .forEach(choice -> choice.subscribe(changed));
    }

    Node node() {
        HBox row = new HBox(
                14,
                kind,
                Controls.shownWhile(
                        kind.valueProperty()
                                .isEqualTo(FormatterKind.COLUMN)
                                .and(column.valueProperty().isNotNull()),
                        column),
                template,
                themeColours,
                gradientBands);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    void offerTemplate(int likeItems) {
        template.setDisable(likeItems == 0);
        template.setText(likeItems == 0 ? "Template from like items" : "Template from " + likeItems + " like items");
    }

    Slot slot() {
        return new Slot(
                kind.getValue(),
                column.getValue() == null ? MockList.TITLE : column.getValue().name());
    }

    ConvertOptions options(ListView view, Theme theme) {
        return new ConvertOptions(
                        kind.getValue(), view, template.isSelected(), themeColours.isSelected() ? theme : null)
                .withGradientBands(gradientBands.isSelected());
    }
}
