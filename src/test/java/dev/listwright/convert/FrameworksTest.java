package dev.listwright.convert;

import static dev.listwright.convert.Conversions.ROW;
import static dev.listwright.convert.Conversions.convert;
import static dev.listwright.convert.Conversions.json;
import static dev.listwright.convert.Conversions.notes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.listwright.convert.source.ConversionNote;
import dev.listwright.convert.source.Mockup;
import dev.listwright.io.Resource;
import dev.listwright.look.Icons;
import dev.listwright.render.page.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameworksTest {
    private static final String TAILWIND = "<script src=https://cdn.tailwindcss.com></script>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <script src=https://cdn.tailwindcss.com/3.4.1?plugins=forms></script>                    | bg-green-100 | #dcfce7
            <script src=https://cdn.jsdelivr.net/npm/@tailwindcss/browser@4></script>                | bg-green-500 | #00c950
            <link rel=stylesheet href=https://cdnjs.com/libs/tailwindcss/2.2.19/tailwind.min.css>    | bg-green-100 | #d1fae5
            <link rel=stylesheet href=https://unpkg.com/tailwindcss@^1.0/dist/tailwind.min.css>      | bg-green-100 | #f0fff4
            <link rel=stylesheet href=https://cdn.example/bootstrap@5.3.0/css/bootstrap.min.css>     | bg-success   | #198754
            <link rel=stylesheet href=https://cdn.example/twitter-bootstrap/4.6.0/css/bootstrap.css> | bg-success   | #28a745
            <style>@import url('https://cdn.example/bootstrap/3.4.1/css/bootstrap.css');</style>     | bg-success   | #dff0d8
            <link rel=stylesheet href=css/bootstrap.min.css>                                         | badge-danger | #dc3545
            """)
    void aFrameworkIsKnownByItsAddress(String tag, String name, String colour) throws Exception {
        Conversion conversion = convert(tag + "<span class=" + name + ">Done</span>");
        assertThat(json(conversion)).contains("background-color: " + colour);
        assertThat(conversion.notes()).noneMatch(note -> note.kind() == ConversionNote.Kind.LOST);
    }

    @Test
    void aFrameworkAppliesAtItsTag() throws Exception {
        String own = "<style>.own{padding:3px}</style>";
        String badge = "<b class='own p-2'>a</b>";
        assertThat(json(convert(own + TAILWIND + badge))).contains("padding: 8px");
        assertThat(json(convert(TAILWIND + own + badge))).contains("padding: 3px");
    }

    @Test
    void applyTakesUtilitiesIntoARule() throws Exception {
        assertThat(
                        json(
                                convert(
                                        TAILWIND
                                                + "<style type=text/tailwindcss>@layer components{.tag{@apply p-2 md:text-red-600}}</style><b class='tag p-1'>a</b>")))
                .contains("padding: 4px", "color: #dc2626");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            px-2 rounded-full bg-green-100    | Tailwind 3
            p-4.5 shadow-xs bg-linear-to-r    | Tailwind 4
            badge rounded-pill bg-success     | Bootstrap 5
            badge badge-pill badge-success    | Bootstrap 4
            card title                        | ''
            status-chip is-done text-center   | ''
            """)
    void aFragmentIsKnownByItsClasses(String classes, String assumed) throws Exception {
        assertThat(notes(convert("<span class='" + classes + "'>Done</span>"))
                        .replaceFirst("(?s)The classes look like those of (.*?), so it was assumed.*", "$1"))
                .isEqualTo(assumed);
    }

    @Test
    void aSavedCopyStandsForItsLink(@TempDir Path folder) throws Exception {
        Mockup page = new Mockup(
                "<link rel=stylesheet href=https://cdn.example/1.0/bulma.min.css?v=2><b class=tag>a</b>", "", folder);
        assertThat(Conversion.of(page, ROW).missingSheets()).hasSize(1);

        Files.writeString(folder.resolve("bulma.min.css"), ".tag{color:teal}");

        assertThat(Conversion.of(page, ROW).missingSheets()).isEmpty();
        assertThat(json(Conversion.of(page, ROW))).contains("color: teal");
    }

    @Test
    void aReactPasteIsRead() throws Exception {
        Conversion conversion = convert("""
                const Row = ({ task }) => { const [n] = useState<number>(1); return (
                  <>
                    {/* it's a comment */}
                    <div className={`p-2 ${task.late ? "text-red-600" : "text-green-600"}`} onClick={() => go(n > 1)}>
                      <span style={{ marginLeft: 4, opacity: 0.5, borderTop: "1px solid red" }} />
                      <b>Due</b>{" "}
                      {task.due}
                      {task.done ? (<CheckCircle size={16} />) : (<i>open</i>)}
                    </div>
                  </>); };""");
        assertThat(json(conversion))
                .contains(
                        "padding: 8px",
                        "color: #dc2626",
                        "margin-left: 4px",
                        "opacity: 0.5",
                        "border-top: 1px solid red",
                        "' ' + [$Due",
                        "iconName: Completed")
                .doesNotContain("comment", "return", "open", "useState");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <i class="bi bi-person-circle"></i>                   | iconName: Contact
            <i class="fa-solid fa-cart-shopping fa-2x"></i>       | iconName: ShoppingCartSolid
            <i class="far fa-money-bill-alt"></i>                 | iconName: Money
            <i class="bi bi-file-earmark-pdf-fill"></i>           | iconName: PDF
            <i class="fa fa-star-o"></i>                          | iconName: FavoriteStar}
            <i class="bi bi-calendar2-heart"></i>                 | iconName: Calendar
            <span class="material-symbols-outlined">schedule</span> | iconName: Clock
            <i data-lucide="trash-2"></i>                         | iconName: Delete
            <i class="fab fa-linkedin-in"></i>                    | elmType: path
            <i class="fas fa-hippo"></i>                          | iconName: CircleRing
            """)
    void anIconIsMappedOrHasItsPlaceHeld(String icon, String result) throws Exception {
        assertThat(json(convert(icon))).contains(result);
    }

    @Test
    void everyMappedIconCanBeDrawn() {
        assertThat(new Resource("convert/icons.tsv").table())
                .allSatisfy(row ->
                        assertThat(Icons.named(row.get(0))).as(row.get(0)).isPresent());
    }

    @Test
    void theMockupsOwnPictureHasItsFramework() throws Exception {
        assertThat(MockupPage.of(Mockup.of(TAILWIND + "<b class=p-2>a</b>"), ROW.view(), Site.DEFAULT))
                .contains(".p-2{padding: 0.5rem;}");
    }
}
