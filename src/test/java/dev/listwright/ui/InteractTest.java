package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import dev.listwright.Corpus;
import dev.listwright.Fixtures;
import dev.listwright.design.DesignFile;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.formatter.Slot;
import dev.listwright.list.CellValue;
import dev.listwright.look.Look;
import dev.listwright.render.page.Layout;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** The preview behaves as a list in SharePoint does. */
class InteractTest extends WindowTest {
    private static final String LIST =
            "{`fields`: [{`name`: `Title`, `type`: `text`}, {`name`: `Votes`, `type`: `number`}, {`name`: `Owner`, `type`: `person`}], `rows`: [{`Title`: `Pens`, `Votes`: 1, `Owner`: `Ana Reyes`}, {`Title`: `Ink`, `Votes`: 5}]}";
    private static final String ROOT = ".lw-cell .sp-field-customFormatter";

    private void openVotes(String keys) {
        open(LIST, Fixtures.formatter("Votes", "{`elmType`: `div`, `txtContent`: `@currentField`, " + keys + "}"));
    }

    private static String card(String event, String hint) {
        return "`customCardProps`: {`openOnEvent`: `" + event + "`, `directionalHint`: `" + hint
                + "`, `isBeakVisible`: true, `formatter`: {`elmType`: `div`, `style`: {`padding`: `12px`}, `txtContent`: `='About ' + [$Title]`}}";
    }

    @Test
    void aCardOpensOnAClickAtItsHintedSide() {
        openVotes(card("click", "rightCenter"));

        clickOn(inPreview(ROOT, 1));

        eventually(() -> assertThat(previewed(".lw-callout")).containsExactly("About Ink"));
        assertThat(inPreview(".lw-callout", 0).getY())
                .isCloseTo(inPreview(ROOT, 1).getY(), within(1.0));
        assertThat(inPreview(".lw-beak", 0).getX())
                .isStrictlyBetween(
                        inPreview(ROOT, 1).getX(), inPreview(".lw-callout", 0).getX());
        clickOn(inPreview(".lw-heading", 0));
        eventually(() -> assertThat(previewed(".lw-callout")).isEmpty());
    }

    @Test
    void cardsOpenAndCloseOnHover() {
        open(
                LIST,
                Fixtures.formatter(
                        "Votes",
                        "{`elmType`: `div`, `txtContent`: `@currentField`, " + card("hover", "bottomCenter") + "}"),
                Fixtures.formatter(
                        "Owner", "{`elmType`: `div`, `txtContent`: `who`, `defaultHoverField`: `[$Owner]`}"));

        moveTo(inPreview(ROOT, 0));
        eventually(() -> assertThat(previewed(".lw-callout")).containsExactly("About Pens"));
        moveTo(inPreview(ROOT, 1));
        eventually(() -> assertThat(previewed(".lw-callout"))
                .singleElement()
                .asString()
                .contains("Ana Reyes", "Product designer"));
        moveTo(inPreview(".lw-heading", 0));
        eventually(() -> assertThat(previewed(".lw-callout")).isEmpty());
    }

    @Test
    void thePointerFindsAShapeWithATransparentFill() {
        open(
                LIST,
                Fixtures.formatter(
                        "Votes",
                        "{`elmType`: `svg`, `style`: {`width`: `40px`, `height`: `40px`}, `children`: [{`elmType`: `path`,"
                                + " `attributes`: {`d`: `M0 0H40V40H0Z`}, `style`: {`fill`: `transparent`}, "
                                + card("hover", "bottomCenter") + "}]}"));

        moveTo(inPreview(ROOT + " path", 0));
        eventually(() -> assertThat(previewed(".lw-callout")).containsExactly("About Pens"));
    }

    @Test
    void selectingInsideACardOpensIt() {
        openVotes(card("hover", "bottomCenter"));

        clickOn(shown("Card"));

        eventually(() -> assertThat(previewed(".lw-callout")).containsExactly("About Pens"));
    }

    @Test
    void setValueChangesTheListUndoably() {
        openVotes("`customRowAction`: {`action`: `setValue`, `actionInput`: {`Votes`: `=[$Votes] + 1`}}");

        clickOn(inPreview(ROOT, 1));
        eventually(() -> assertThat(previewed(ROOT)).containsExactly("1", "6"));
        assertThat(cell("6")).isNotNull();

        push(KeyCode.SHORTCUT, KeyCode.Z);
        eventually(() -> assertThat(previewed(ROOT)).containsExactly("1", "5"));
    }

    @Test
    void anInlineEditChangesTheList() {
        openVotes("`inlineEditField`: `@currentField`");

        clickOn(inPreview(ROOT, 0));
        doubleClickOn(shown(".value-popup .text-field")).write("42").push(KeyCode.ENTER);

        eventually(() -> assertThat(previewed(ROOT)).containsExactly("42", "5"));
    }

    @Test
    void rowsCanBeSelected() {
        open(LIST, Fixtures.formatter("Votes", "{`elmType`: `div`, `txtContent`: `=@isSelected`}"));

        clickOn(inPreview(".lw-check", 1));

        eventually(() -> assertThat(previewed(ROOT)).containsExactly("false", "true"));
    }

    @Test
    void theDeviceSetsTheWindowsWidthAndAPastedThemeItsColours() {
        open(
                LIST,
                Fixtures.formatter(
                        "{`elmType`: `div`, `txtContent`: `@window.innerWidth`, `attributes`: {`class`: `ms-bgColor-themePrimary`}}"));

        clickOn("#size").clickOn(shown("Phone, 375 px"));
        eventually(() -> assertThat(previewed(ROOT)).containsOnly("375"));
        assertThat(script("innerWidth")).isEqualTo(375);

        clickOn("#theme").clickOn(shown("Paste a theme…"));
        Node json = shown(".dialog-pane .text-area");
        interact(() -> ((TextArea) json).setText("{\"themePrimary\": \"#800000\"}"));
        clickOn("Use this theme");
        eventually(() -> assertThat(script("getComputedStyle(document.querySelector('" + ROOT + "')).backgroundColor"))
                .isEqualTo("rgb(128, 0, 0)"));
    }

    @Test
    void aClippedColumnIsReportedAndWidenedAndCanBeDragged() {
        openVotes("`style`: {`width`: `205px`}");

        eventually(() -> assertThat(lookup("Widen to 210 px").tryQuery()).isPresent());
        clickOn("Widen to 210 px");
        eventually(
                () -> assertThat(lookup("#preview-notices .notice").tryQuery()).isEmpty());
        assertThat(workspace.design().view().widths()).isEqualTo(Map.of("Votes", 210));

        drag(inPreview(".lw-grip", 0)).moveBy(-100, 0).drop();
        eventually(() -> assertThat(workspace.design().view().widths()).containsEntry("Title", 200));
        assertThat(lookup("#column-menu").tryQuery()).isEmpty();
    }

    @Test
    void aHeadingFillsItsColumnAgain() {
        open(LIST);

        clickOn(inPreview(".lw-column-name", 1));
        clickOn(shown("Fill again with"))
                .clickOn(shown("Choices"), Motion.HORIZONTAL_FIRST)
                .clickOn(shown("Status"), Motion.HORIZONTAL_FIRST);

        eventually(() -> assertThat(previewed(".lw-pill")).containsExactly("In progress", "Done"));
    }

    @Test
    void typingIntoAFormChangesItsHeaderAndItsFieldsAtOnce() {
        open(
                LIST,
                Formatter.read(
                        Slot.of(FormatterKind.FORM_HEADER),
                        Fixtures.json("{`elmType`: `div`, `txtContent`: `='Votes: ' + [$Votes]`}")),
                Formatter.read(new Slot(FormatterKind.CONDITION, "Title"), "=if([$Votes] > 5, 'false', 'true')"));
        interact(() -> workspace.view(now -> now.withLayout(Layout.NEW_FORM)));
        eventually(() -> assertThat(previewed(".lw-field-name")).containsExactly("Title", "Votes", "Owner"));

        clickOn(inPreview("input", 1)).write("7");
        eventually(() -> assertThat(previewed(".lw-field-name")).containsExactly("Votes", "Owner"));
        write("2");
        eventually(() -> assertThat(previewed(".lw-form-part")).containsExactly("Votes: 72"));
        assertThat(workspace.design().list().rows()).hasSize(2);

        clickOn(inPreview(".lw-buttons .lw-primary", 0));
        eventually(() -> assertThat(workspace.design().list().rows())
                .last()
                .extracting(row -> row.get("Votes"))
                .isEqualTo(new CellValue.Amount(72)));
    }

    @Test
    void theLookIsSwitchedAndKeptInTheDesign() {
        open(LIST);
        assertThat(script("document.querySelector('.lw-row').offsetHeight")).isEqualTo(48);

        clickOn("#theme").clickOn(shown("SharePoint Server"));

        eventually(() -> assertThat(script("document.querySelector('.lw-row')?.offsetHeight"))
                .isEqualTo(43));
        assertThat(workspace.design().look()).isEqualTo(Look.SERVER);
    }

    @Test
    void aFlowOpensItsPanel() {
        openVotes(
                "`customRowAction`: {`action`: `executeFlow`, `actionParams`: `{\\`id\\`: \\`f-1\\`, \\`headerText\\`: \\`Approve it\\`, \\`runFlowButtonText\\`: \\`Go\\`}`}");

        clickOn(inPreview(ROOT, 0));

        eventually(() ->
                assertThat(previewed(".lw-panel")).singleElement().asString().contains("Approve it", "f-1", "Go"));
    }

    @Test
    void theNetworkIsAskedOnlyForPicturesAndOnlyWhenAllowed() throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String own = "http://127.0.0.1:" + server.getAddress().getPort();
            UnaryOperator<String> formatter = picture -> "{`elmType`: `a`, `attributes`: {`href`: `='" + own
                    + "/page/' + [$ID]`}, `children`: [{`elmType`: `span`, `txtContent`: `<img src=" + own
                    + "/markup>`}, {`elmType`: `img`, `style`: {`width`: `9px`}, `attributes`: {`src`: `" + own
                    + picture + "`}}]}";
            open(LIST, Fixtures.formatter(formatter.apply("/refused.png")));
            clickOn(inPreview(ROOT, 1));
            eventually(() -> assertThat(previewed(".lw-report"))
                    .singleElement()
                    .asString()
                    .contains(own + "/page/2"));

            open(LIST, Fixtures.formatter(formatter.apply("/allowed.png")));
            interact(() -> workspace.settings().remoteImages().set(true));

            eventually(() -> assertThat(requests).containsOnly("/allowed.png"));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void ticTacToeCanBePlayed() throws IOException, InputException {
        open(DesignFile.open(Corpus.samples().stream()
                        .filter(sample -> sample.name().endsWith("/tic-tac-toe.json"))
                        .findFirst()
                        .orElseThrow()
                        .file())
                .design());
        Function<String, String> moves = player -> workspace
                .listView()
                .display(
                        workspace.design().list().rows().get(0),
                        workspace.design().list().column(player).orElseThrow());
        String controls = "[data-k=row1] [data-click]";

        // The first two controls start a new game, and the rest are the squares. The third move is on a taken square.
        for (int control : List.of(1, 6, 2, 2, 4, 3, 8)) {
            clickOn(inPreview(controls, control));
            settle();
        }

        eventually(() -> assertThat(moves.apply("Red")).isEqualTo("5, 3, 7"));
        assertThat(moves.apply("Yellow")).isEqualTo("1, 2");
        assertThat(previewed("[data-k=row1] .ms-fontColor-sharedRedOrange10")).containsExactly("3", "5", "7");
    }
}
