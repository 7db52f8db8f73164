package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.listwright.list.CellValue;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.web.WebView;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FromHtmlTest extends WindowTest {
    private static final String FRAME = "document.querySelector('iframe').contentDocument";

    @BeforeEach
    void openTheWindow() {
        open("{`fields`: [{`name`: `Title`, `type`: `text`}], `rows`: [{`Title`: `Tea`}]}");
        clickOn("From HTML");
        shown("#html-source");
    }

    private CodeArea source() {
        return lookup("#html-source").query();
    }

    private void paste(String html) {
        interact(() -> source().replaceText(html));
    }

    private String evaluate(String view, String script) {
        return onUiThread(
                () -> String.valueOf(lookup(view).<WebView>query().getEngine().executeScript(script)));
    }

    private void awaitMockup(String text) {
        eventually(() -> assertThat(
                        evaluate("#mockup", "document.querySelector('iframe')?.contentDocument?.body?.innerText"))
                .contains(text));
    }

    private void clickInMockup(String selector) {
        double[] middle = Arrays.stream(evaluate(
                                "#mockup",
                                "(box => (box.left + box.width / 2) + ' ' + (box.top + box.height / 2))(" + FRAME
                                        + ".querySelector('" + selector + "').getBoundingClientRect())")
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        WebView web = lookup("#mockup").query();
        clickOn(onUiThread(() -> web.localToScreen(middle[0] * web.getZoom(), middle[1] * web.getZoom())));
    }

    @Test
    void aBoundTextBecomesAColumnOfTheDesignInOneUndoableStep() {
        paste("<div style='width:160px;height:123px'>{{Title}} costs <b> 4 &amp; up </b></div>");
        awaitMockup("Tea costs");
        clickInMockup("b");
        clickOn(shown("New column…"));
        clickOn(shown("#bound-column")).write("Remark").clickOn("Bind");
        eventually(() -> assertThat(source().getText()).contains("<b> {{Remark}} </b>"));
        eventually(() -> assertThat(labels(".convert-choices")).contains("Adds 1 column."));
        eventually(() ->
                assertThat(evaluate("#converted", "document.body.innerText")).contains("Tea costs 4 & up"));
        clickOn("Add to design");
        eventually(() -> assertThat(text()).contains("[$Remark]", "\"height\": 131"));
        assertThat(workspace.design().list().rows().get(0).get("Remark")).isEqualTo(CellValue.text("4 & up"));
        interact(workspace::undo);
        assertThat(workspace.design().list().columnNames()).containsExactly("Title");
        assertThat(workspace.design().formatters()).isEmpty();
    }

    @Test
    void aClickPicksThePartAndAProposalCanBeChanged() {
        paste("<h1>Shop</h1><div style='background:#eee;width:200px;padding:9px'><h3>Scones</h3>2025-03-01<hr></div>");
        awaitMockup("Scones");
        clickInMockup("hr");
        eventually(() -> assertThat(evaluate("#converted", "document.body.innerText"))
                .contains("Tea", "3/1/2025")
                .doesNotContain("Shop"));

        clickOn(shown("Title (Single line of text)")).clickOn("Keep as it is");
        eventually(() ->
                assertThat(evaluate("#converted", "document.body.innerText")).contains("Scones"));
        clickOn("Whole mockup");
        eventually(() -> assertThat(evaluate("#converted", "document.querySelectorAll('[style*=\"32px\"]').length"))
                .isEqualTo("1"));
    }

    @Test
    void aMissingSheetIsSaidAboveTheResult() {
        paste("<link rel=stylesheet href=site.css><p>a</p>");
        eventually(() -> assertThat(labels(".convert-dialog")).contains("The result lacks the styles of \"site.css\""));
    }

    @Test
    void aNoteLeadsToItsLine() {
        paste("<p>a</p>\n<p style='filter: blur(1px)'>b</p>");
        eventually(() -> assertThat(labels("#conversion-notes")).contains("filter: blur"));
        clickOn("lost  ·  line 2");
        eventually(() -> assertThat(source().getCurrentParagraph()).isEqualTo(1));
    }

    @Test
    void theJsonTabShowsTheLatestResult() {
        paste("<p>Biscuits</p>");
        awaitMockup("Biscuits");
        clickOn("Bind to columns");
        clickOn("JSON");

        eventually(() -> assertThat(lookup(".code-area").<Node>queryAll())
                .anyMatch(area -> ((CodeArea) area).getText().contains("\"txtContent\": \"Biscuits\"")));
    }

    @Test
    void anEmptyMockupCannotBeAdded() {
        paste("");
        eventually(() -> assertThat(labels("#conversion-notes")).contains("Paste HTML"));
        assertThat(lookup("Add to design").queryButton().isDisabled()).isTrue();
    }

    @Test
    void theMockupRunsNoScriptAndAsksTheNetworkForNothing() throws Exception {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        server.start();
        try {
            String site = "http://127.0.0.1:" + server.getAddress().getPort();
            paste("""
                    <meta http-equiv=refresh content="0;url=SITE/refresh"><link rel=stylesheet href=SITE/sheet.css>
                    <style>@import url(SITE/more.css); p { background: url(SITE/back.png) }</style>
                    <p>untouched</p><script src=SITE/a.js></script><script>document.body.append('ran')</script>
                    <img src=SITE/picture.png height=9 onload="document.body.append('ran')"><iframe src=SITE/frame></iframe>
                    <a href=SITE/link><svg width=20 height=20><image href="SITE/inner.png"/></svg></a>
                    <form action=SITE/form><button style="width:30px;height:20px"></button></form>""".replace("SITE", site));
            awaitMockup("untouched");
            clickInMockup("a svg");
            clickInMockup("button");
            // A page without these guards does reach the server, and by the time it has, so would the mockup.
            WebView unguarded = onUiThread(WebView::new);
            interact(() -> unguarded.getEngine().loadContent("<img src=" + site + "/control>"));
            eventually(() -> assertThat(requests).contains("/control"));
            assertThat(requests).containsOnly("/control");
            assertThat(evaluate("#mockup", FRAME + ".body.innerText"))
                    .contains("untouched")
                    .doesNotContain("ran");
        } finally {
            server.stop(0);
        }
    }
}
