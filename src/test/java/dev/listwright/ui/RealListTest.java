package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.Fixtures;
import dev.listwright.design.StarterTemplates;
import dev.listwright.list.ViewFilter;
import dev.listwright.ui.kit.Controls;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Templates and views in the window. */
class RealListTest extends WindowTest {
    private static final String SCRIPT = Fixtures.json("""
            {`actions`: [{`verb`: `createSPList`, `listName`: `Plain`}, {`verb`: `addNavLink`},
              {`verb`: `createSPList`, `listName`: `Orders`, `subactions`: [
                {`verb`: `addSPField`, `fieldType`: `Number`, `displayName`: `Size`},
                {`verb`: `addSPView`, `name`: `Cards`, `viewType2`: `TILES`, `viewFields`: [`LinkTitle`, `Size`],
                 `formatterJSON`: {`tileProps`: {`formatter`: {`elmType`: `div`, `txtContent`: `card`}}}},
                {`verb`: `addSPView`, `name`: `Rows`, `viewFields`: [`LinkTitle`],
                 `formatterJSON`: {`rowFormatter`: {`elmType`: `div`, `txtContent`: `row`}}}]}]}""");
    private static final String ROOT = ".sp-field-customFormatter";

    @Test
    void aPastedSiteScriptBecomesADesignWithATabForEachView() {
        interact(() -> Controls.copyToClipboard(SCRIPT));
        caretAfter("{");
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(((ComboBox<?>) shown("#list-name")).getValue()).isEqualTo("Orders");
        push(KeyCode.ENTER);

        eventually(() -> assertThat(previewed(ROOT)).isNotEmpty().containsOnly("card"));
        assertThat(labels(".notice")).contains("From the site script: 2 columns, 2 views and 2 formatters");
        clickOn(from(lookup(".view-tabs")).lookup("Rows").<Node>query());
        eventually(() -> assertThat(previewed(ROOT)).isNotEmpty().containsOnly("row"));
        assertThat(text()).contains("rowFormatter");

        clickOn("Copy for SharePoint");
        eventually(() -> assertThat(labels(".dialog-pane")).contains("Rows view is on the clipboard"));
        clickOn(lookup(".checklist .button").nth(0).<Node>query());
        eventually(() -> assertThat(Controls.clipboardText())
                .contains("tile-formatting", "card")
                .doesNotContain("tileProps"));
    }

    @Test
    void aNewViewHasAFilterOfItsOwnAndLookingAtItIsNoEdit() {
        int all = workspace.listView().rows().size();
        clickOn("#add-view").clickOn(shown("Compact list"));
        clickOn("View settings").clickOn(shown("Add a condition"));
        interact(() -> lookup("#filter .combo-box")
                .nth(1)
                .<ComboBox<ViewFilter.Test>>query()
                .setValue(ViewFilter.Test.BLANK));
        eventually(() ->
                assertThat(previewed(".lw-empty")).singleElement().asString().contains("filter"));

        clickOn(from(lookup(".view-tabs")).lookup("All Items").<Node>query());
        eventually(() -> assertThat(previewed("[data-row]")).hasSize(all));
        interact(() -> IntStream.range(0, 3).forEach(step -> workspace.undo()));
        assertThat(workspace.design().isSameAs(StarterTemplates.welcome())).isTrue();
        assertThat(stage.getTitle()).doesNotContain("•");
    }
}
