package dev.listwright.convert;

import static dev.listwright.convert.Conversions.ROW;
import static dev.listwright.convert.Conversions.convert;
import static dev.listwright.convert.Conversions.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.listwright.convert.source.Mockup;
import dev.listwright.formatter.FormatterKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing that a mockup shows goes missing, and nothing that it hides appears. */
class FidelityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <body style='background:#111;color:#fff'><div style='background:rgba(255,255,255,.1)'>a</div>          | background-color: #292929 | rgba
            <body style='background:#38f;color:#fff'><div>a</div>                                                  | background-color: #3388ff | ~
            <body style='background:url(a.jpg);color:#fff'><div>a</div>                                            | background-color: #323130 | ~
            <div style='min-height:100vh;display:grid;place-items:center;background:#eee'><p style='background:red'>a</p></div><footer>by</footer> | red | #eeeeee
            <body style='height:100vh;display:flex'><p style='background:red'>a</p><div class=credits>by</div>     | txtContent: a             | by
            <style>p{opacity:0;animation:in 1s forwards}@keyframes in{to{opacity:.9}}</style><p>a                  | opacity: 0.9              | ~
            <style>p{width:0;animation:1s both grow}@keyframes grow{100%{width:70px}}</style><p>a                  | width: 70px               | ~
            <style>p{animation:out 1s forwards}@keyframes out{to{opacity:0}}</style><p>a                           | txtContent: a             | opacity
            <p style='opacity:0'>a</p><script>reveal()</script>                                                    | txtContent: a             | opacity
            <div>a<p style='position:absolute;opacity:0'>hover</p><b style='position:absolute;inset:0'></b></div>  | txtContent: a             | absolute
            <div style='height:8px;background:linear-gradient(90deg,#07c 40%,#ddd 40%)'></div>                     | width: 40%, background-color: #0077cc | ~
            <div style='height:8px;background:linear-gradient(to left,red 0 {{P}}%,tan 0)'></div>                  | width: =[$P] + '%'        | ~
            <div style='width:9px;height:9px;background:conic-gradient(red 90deg,tan 0)'></div>                    | 0 0 1 125 50Z}, style: {fill: #ff0000 | ~
            <div style='display:grid;grid-auto-rows:50px;align-items:center'><b>a</b><b>b</b></div>                | justify-content: center, height: 50px | ~
            <div style='display:grid;grid-template:40px/1fr 1fr;align-items:center'><b>a</b><b>b</b></div>         | height: 40px              | ~
            <body style='box-sizing:border-box;max-width:400px;padding:20px'><p>a                                  | max-width: 360px          | ~
            <body style='max-width:400px;padding:20px'><p style='padding:10px'>a                                   | max-width: 380px          | ~
            <svg width=9 height=9><mask id=m><rect width=4 height=9 fill=white /></mask><rect width=9 height=9 mask='url(#m)'/></svg> | L4 9 | L9 9
            <div style='position:relative;background:tan'>a<b style='position:absolute;top:-9px'>b</b></div>       | padding-top: 9px          | ~
            <div><p style='height:9px;background:url(a.png)'></p><b style='display:block;margin-top:-4px'>a</b></div> | position: relative, z-index: 1 | ~
            <div style='position:relative'>a<b style='position:absolute;right:-30px;transform:rotate(45deg)'>New</b></div> | right: 0 | -30px
            <button class='btn-close float-end'></button>                                                          | elmType: path             | ~
            <h1>a</h1>                                                                                             | font-size: 32px           | font-family
            <p style='font-family:-apple-system,"Segoe UI",Roboto,sans-serif;margin:.67em 0'>a<hr>                 | margin: 11px 0            | font-family
            <p style='font-family:Inter,Roboto,Helvetica,Arial,sans-serif,"Noto Color Emoji"'>a                    | Inter, Roboto, sans-serif | Emoji
            """)
    void keepsWhatShows(String html, String kept, String absent) throws Exception {
        assertThat(json(convert(html))).contains(kept).doesNotContain(absent);
    }

    @Test
    void aTilesRootKeepsItsOwnSize() throws Exception {
        assertThat(json(Conversion.of(
                        Mockup.of("<div style='width:200px;padding:9px'>a</div>"),
                        ConvertOptions.of(FormatterKind.GALLERY))))
                .contains("box-sizing: content-box", "height: auto");
    }

    @Test
    void aSmoothGradientIsFlatOrInBands() throws Exception {
        Mockup banner = Mockup.of("<div style='background:linear-gradient(90deg,#000,#fff 50%)'>a</div>");
        assertThat(json(Conversion.of(banner, ROW))).contains("background-color: #c0c0c0");
        assertThat(json(Conversion.of(banner, ROW.withGradientBands(true))))
                .containsSubsequence("#151515", "#6a6a6a", "#ffffff", "txtContent: a");
    }

    @Test
    void aSelectedPartKeepsItsWidthAndBackdrop() throws Exception {
        Mockup page = Mockup.of(
                "<h1>Page</h1><div style='display:grid;grid-template-columns:1fr 1fr;width:600px;background:#000;color:#fff'><p>a<p id=b>b</div>");
        assertThat(json(Conversion.of(page, ROW.withSelector("#b"))))
                .contains("max-width: 300px", "background-color: #000000", "txtContent: b")
                .doesNotContain("Page");
        assertThatThrownBy(() -> Conversion.of(page, ROW.withSelector("p[")))
                .hasMessageContaining("could not be read as a CSS selector");
    }
}
