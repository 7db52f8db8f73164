package dev.listwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.listwright.Fixtures;
import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.design.DesignFormat;
import dev.listwright.design.Handout;
import dev.listwright.design.StarterTemplates;
import dev.listwright.formatter.FormatterKind;
import dev.listwright.json.JsonStrings;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.text.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.web.WebView;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A stranger's design, with markup and addresses in every text, against a loopback server of the test's own. */
class SafetyTest extends WindowTest {
    private static final String DESIGN = """
{`title`: MARKUP, `about`: MARKUP,
 `fields`: [{`name`: `Title`, `displayName`: MARKUP, `type`: `text`}, {`name`: `Note`, `type`: `note`},
   {`name`: `Stage`, `type`: `choice`, `choices`: [MARKUP]}, {`name`: `Link`, `type`: `hyperlink`},
   {`name`: `Script`, `type`: `hyperlink`}, {`name`: `Owner`, `type`: `person`}, {`name`: `Photo`, `type`: `image`},
   {`name`: `Due`, `type`: `date`}, {`name`: `N`, `type`: `number`}],
 `rows`: [{`Title`: MARKUP, `Note`: MARKUP, `Stage`: MARKUP, `N`: MARKUP, `Due`: `2026-03-16`,
   `Link`: {`url`: `SERVER/link`, `desc`: MARKUP}, `Script`: `javascript:document.title='ran'`,
   `Owner`: {`title`: MARKUP, `email`: MARKUP, `picture`: `SERVER/person.png`}, `Photo`: `SERVER/photo.png`}],
 `view`: {`groupBy`: [`Stage`]}, `context`: {`me`: MARKUP},
 `formatters`: FORMATTERS, `lesson`: [{`title`: MARKUP, `note`: MARKUP, `formatters`: FORMATTERS}]}""";
    private static final String FORMATTERS = """
[{`kind`: `column`, `field`: `Title`, `formatter`: {`elmType`: `div`,
  `attributes`: {`title`: MARKUP, `class`: MARKUP, `iconName`: MARKUP, `onclick`: `document.title='ran'`},
  `children`: [{`elmType`: `span`, `txtContent`: `@currentField`},
    {`elmType`: `img`, `attributes`: {`src`: `SERVER/picture.png`, `alt`: MARKUP}},
    {`elmType`: `img`, `attributes`: {`src`: MARKUP_IN_ADDRESS}},
    {`elmType`: `filepreview`, `attributes`: {`src`: `SERVER/file.png`}, `filePreviewProps`: {`brandTypeIconClass`: MARKUP,
      `brandTypeIconStyle`: {`backgroundImage`: `url(SERVER/icon.png)`}}},
    {`elmType`: `svg`, `attributes`: {`viewBox`: MARKUP}, `children`: [{`elmType`: `path`, `attributes`: {`d`: MARKUP}}]}]}},
 {`kind`: `column`, `field`: `Due`, `formatter`: {`elmType`: `div`, `debugMode`: true, `style`: {`background-image`: `url(SERVER/style.png)`}}},
 {`kind`: `list`, `formatter`: {`additionalRowClass`: MARKUP, `commandBarProps`: {`commands`: [{`key`: `new`, `text`: MARKUP, `title`: MARKUP}]}}},
 {`kind`: `form-body`, `formatter`: {`sections`: [{`displayname`: MARKUP, `fields`: [`Note`]}]}}]""";
    private static final String ACTIVE = "script, marquee, [onerror], [onclick], [href^=javascript], [src^=http]";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String address;

    @BeforeEach
    void startTheServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void stopTheServer() {
        server.stop(0);
    }

    private String markup() {
        return "\"'></title></style></pre><marquee></marquee><script>document.title='ran'</script><img src=" + address
                + "/markup onerror=document.title='ran'>";
    }

    private Design strangers() throws InputException {
        return DesignFormat.read(
                Fixtures.json(DESIGN.replace("FORMATTERS", FORMATTERS))
                        .replace("MARKUP_IN_ADDRESS", JsonStrings.quote("a.png\" onerror=\"document.title='ran'"))
                        .replace("MARKUP", JsonStrings.quote(markup()))
                        .replace("SERVER", address),
                folder);
    }

    /** Loads a page with no guard but its own, and gives its title afterwards. */
    private String titleInABrowser(String html) {
        WebView browser = onUiThread(WebView::new);
        interact(() -> browser.getEngine().loadContent(html));
        eventually(() -> assertThat(browser.getEngine().getLoadWorker().getState())
                .isEqualTo(javafx.concurrent.Worker.State.SUCCEEDED));
        return onUiThread(() -> String.valueOf(browser.getEngine().executeScript("document.title")));
    }

    /** The control: unescaped, the same markup does run and does reach the server. */
    private void assertNothingWasRequested() {
        assertThat(titleInABrowser(markup().replace("/markup", "/control"))).isEqualTo("ran");
        eventually(() -> assertThat(requests).contains("/control"));
        assertThat(requests).containsOnly("/control");
    }

    @Test
    void inEveryLayoutOfThePreviewTextStaysTextAndNothingIsRequested() throws InputException {
        open(strangers());
        assertThat(previewed(".sp-field-customFormatter > span")).contains(markup());
        for (Layout layout : Layout.values()) {
            interact(() -> workspace.view(now -> now.withLayout(layout)));
            settle();

            assertThat(previewed(ACTIVE)).as(layout.label()).isEmpty();
            assertThat(script("document.title")).isEqualTo("Preview");
        }
        assertNothingWasRequested();
    }

    @Test
    void theExportedPageThePictureAndTheHandoutAreAsInert() throws InputException, IOException {
        Design design = strangers();
        List<String> pages = new ArrayList<>();
        for (Layout layout : Layout.values()) {
            pages.add(Page.finished(design.sheetAt(Fixtures.CONTEXT.now()), layout, Site.DEFAULT)
                    .document());
        }
        pages.add(Handout.write(design, Fixtures.CONTEXT.now()));
        pages.addAll(Jsoup.parse(pages.get(pages.size() - 1))
                .select("iframe[sandbox]")
                .eachAttr("srcdoc"));
        for (String page : pages) {
            assertThat(Jsoup.parse(page).select(ACTIVE)).isEmpty();
            assertThat(titleInABrowser(page)).isEqualTo(markup());
        }

        open(design);
        interact(() -> window.exports().savePicture(folder.resolve("a.png")));
        eventually(() -> assertThat(folder.resolve("a.png")).exists());
        assertNothingWasRequested();
    }

    @Test
    void thePreviewsPolicyHoldsEvenIfMarkupGotThroughAndReturnsWhenPicturesAreSwitchedOff() throws InputException {
        open(strangers());
        interact(() -> workspace.settings().remoteImages().set(true));
        eventually(() -> assertThat(requests).contains("/picture.png", "/file.png"));
        eventually(() -> assertThat(script("[...document.images].every(image => image.complete)"))
                .isEqualTo(true));
        assertThat(requests).doesNotContain("/markup", "/style.png", "/icon.png", "/link");

        interact(() -> workspace.settings().remoteImages().set(false));
        settle();
        requests.clear();
        script("document.body.insertAdjacentHTML('beforeend', " + JsonStrings.quote(markup()) + ")");

        assertNothingWasRequested();
        assertThat(script("document.title")).isEqualTo("Preview");
    }

    @Test
    void aDesignNeedsConsentForASiteFolderOutsideItsOwn() throws IOException, InputException {
        Path own = Files.createDirectory(folder.resolve("private"));
        Path file = DesignFile.saveDesign(
                        StarterTemplates.fresh(FormatterKind.COLUMN).withSiteFolder(own),
                        Files.createDirectory(folder.resolve("mail")).resolve("a.listwright"))
                .path();

        interact(() -> window.files().open(file));
        clickOn(shown("Open without it"));
        eventually(() -> assertThat(window.files().path()).contains(file));
        assertThat(workspace.design().siteFolder()).isNull();

        for (String copy : List.of("asked.listwright", "remembered.listwright")) {
            Path another = Files.copy(file, file.resolveSibling(copy));
            interact(() -> window.files().open(another));
            if (copy.startsWith("asked")) {
                clickOn(shown("Use that folder"));
            }
            eventually(() -> assertThat(window.windows().all())
                    .anyMatch(other -> other.files().path().equals(Optional.of(another))
                            && own.equals(other.workspace().design().siteFolder())));
        }
    }
}
