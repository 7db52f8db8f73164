package dev.listwright.convert;

import dev.listwright.Fixtures;
import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.list.Context;
import dev.listwright.list.ListView;
import dev.listwright.look.Fonts;
import dev.listwright.look.Look;
import dev.listwright.look.Theme;
import dev.listwright.render.Sheet;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import dev.listwright.ui.PageScreenshot;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Draws a mockup and a row formatter in the WebView, and compares them within the bounds of their content. */
final class Likeness {
    /** How far a channel may be off, of 255: enough for a rounded colour, and too little for a shifted edge. */
    private static final int TOLERANCE = 16;

    private Likeness() {}

    /** The share of pixels that are alike. Whatever only one of the two covers counts as different. */
    static double of(Path mockup, Formatter formatter) throws Exception {
        BufferedImage expected = photo(page(mockup));
        int backdrop = expected.getRGB(expected.getWidth() - 1, 0);
        ListView oneRow = Fixtures.view("{`fields`: [], `rows`: [{}]}");
        String list = Page.finished(
                        new Sheet(oneRow, new Formatters(List.of(formatter))),
                        Layout.LIST,
                        new Site(Theme.DEFAULT, null, false, Look.SERVER))
                .document();
        // The margin makes room for shadows, and the backdrop is the one that they fell on in the mockup.
        BufferedImage actual = photo(list.replace(
                "</head>",
                "<style>body{padding:24px;background:#" + HexFormat.of().toHexDigits(backdrop, 6)
                        + "}</style></head>"));
        return compare(content(expected, backdrop), content(actual, backdrop));
    }

    /** The file as it is, with only its style sheet put in place of the link. */
    private static String page(Path mockup) throws IOException {
        String html = Files.readString(mockup);
        Matcher link =
                Pattern.compile("<link rel=\"stylesheet\" href=\"(.*?)\">").matcher(html);
        html = link.find()
                ? html.replace(
                        link.group(), "<style>" + Files.readString(mockup.resolveSibling(link.group(1))) + "</style>")
                : html;
        return "<!DOCTYPE html><meta http-equiv=\"Content-Security-Policy\" content=\""
                + Site.DEFAULT.contentSecurityPolicy() + "\"><style>" + Fonts.css(Fonts.WEIGHTS)
                + "@layer defaults{html{font-family:'Segoe UI','Listwright Sans'}}</style>" + html
                + "<style>html{overflow:hidden;padding:24px}html::after{content:'';display:block;height:24px}</style>";
    }

    private static BufferedImage photo(String html) throws Exception {
        return ImageIO.read(
                new ByteArrayInputStream(PageScreenshot.headless(html, Context.Viewport.DESKTOP.width(), warning -> {
                    throw new AssertionError(warning);
                })));
    }

    private static BufferedImage content(BufferedImage image, int backdrop) {
        Rectangle bounds = new Rectangle(0, 0, -1, -1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (distance(image.getRGB(x, y), backdrop) > 4) {
                    bounds.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return image.getSubimage(bounds.x, bounds.y, bounds.width, bounds.height);
    }

    private static double compare(BufferedImage one, BufferedImage other) {
        long alike = 0;
        for (int y = 0; y < Math.min(one.getHeight(), other.getHeight()); y++) {
            for (int x = 0; x < Math.min(one.getWidth(), other.getWidth()); x++) {
                alike += isNear(one.getRGB(x, y), other, x, y) ? 1 : 0;
            }
        }
        return (double) alike
                / Math.max(one.getWidth(), other.getWidth())
                / Math.max(one.getHeight(), other.getHeight());
    }

    /** A pixel up or down, since lengths are rounded to whole pixels. */
    private static boolean isNear(int colour, BufferedImage image, int x, int y) {
        return IntStream.rangeClosed(Math.max(0, y - 1), Math.min(image.getHeight() - 1, y + 1))
                .anyMatch(row -> distance(colour, image.getRGB(x, row)) <= TOLERANCE);
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)))
                .max()
                .orElseThrow();
    }
}
