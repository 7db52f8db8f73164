package dev.listwright.benchmark;

import dev.listwright.design.StarterTemplates;
import dev.listwright.look.StyleClasses;
import dev.listwright.look.Theme;
import dev.listwright.render.page.Layout;
import dev.listwright.render.page.Page;
import dev.listwright.render.page.Site;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Times the packaged application from its launch until the text of the example's first pill is on the screen. */
final class StartPart {
    private static final int RUNS = Integer.getInteger("runs", 7);
    /** Wider than the swatches in the editor's margin. */
    private static final int PILL_WIDTH = 20;

    private static final int PILL_COLOUR = 0xff000000
            | Integer.decode(StyleClasses.declarations("sp-css-backgroundColor-BgMintGreen", Theme.DEFAULT)
                    .get("background-color"));

    private static final int DARK = 100;

    private final Display display = new Display();

    /** A pixel of a letter. */
    private record Ink(Point place, int colour) {}

    private StartPart() throws AWTException {}

    static void run(Report report) throws Exception {
        if (Launch.skipsWithoutPackage(report, "Start to first painted preview")) {
            return;
        }
        Path page = Files.writeString(
                Launch.newFolder().resolve("page.html"),
                Page.finished(StarterTemplates.welcome().sheetAt(Instant.now()), Layout.LIST, Site.DEFAULT)
                        .document());
        Callable<Launch> designer = () -> Launch.packaged(List.of());
        Callable<Launch> bare = () -> Launch.main(BareWindow.class, page.toString());
        StartPart part = new StartPart();
        Ink ownPill = part.locatePill(designer);
        Ink barePill = part.locatePill(bare);
        Readings own = new Readings();
        Readings floor = new Readings();
        for (int run = 0; run < RUNS; run++) {
            own.add(part.time(designer, ownPill));
            floor.add(part.time(bare, barePill));
        }
        report.compare("Start to first painted preview, median", own.median(), "a bare window", floor.median(), 0.9);
    }

    /** This first start also unpacks JavaFX's libraries and fills the disk cache. */
    private Ink locatePill(Callable<Launch> start) throws Exception {
        display.pointAt(0, 0);
        try (Launch launch = start.call()) {
            display.await(
                    "the preview of process " + launch.process().pid(),
                    500,
                    () -> findPill().isPresent());
            display.pause(3_000);
            Point end = findPill().orElseThrow();
            Rectangle pill = new Rectangle(end.x - PILL_WIDTH / 2, end.y - PILL_WIDTH / 2, PILL_WIDTH, PILL_WIDTH);
            BufferedImage image = display.capture(pill);
            Point letter = Display.find(pill, (x, y) -> ((image.getRGB(x, y) >> 16) & 0xff) < DARK)
                    .orElseThrow();
            return new Ink(letter, display.colourAt(letter));
        }
    }

    /** A point near the pill's last letters. */
    private Optional<Point> findPill() {
        Rectangle screen = Display.whole();
        BufferedImage image = display.capture(screen);
        return Display.find(
                screen,
                (x, y) -> x + PILL_WIDTH < screen.width
                        && IntStream.range(x, x + PILL_WIDTH).allMatch(along -> image.getRGB(along, y) == PILL_COLOUR));
    }

    private double time(Callable<Launch> start, Ink ink) throws Exception {
        display.await("the last window to go", 100, () -> display.colourAt(ink.place()) != ink.colour());
        display.pause(500);
        long launched = System.nanoTime();
        try (Launch launch = start.call()) {
            display.await(
                    "the preview of process " + launch.process().pid(),
                    10,
                    () -> display.colourAt(ink.place()) == ink.colour());
            return Readings.millisSince(launched);
        }
    }
}
