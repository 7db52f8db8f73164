package dev.listwright.benchmark;

import dev.listwright.assist.rules.RuleSet;
import dev.listwright.formatter.Element;
import dev.listwright.formatter.Formatter;
import dev.listwright.ui.model.Selection;
import dev.listwright.ui.shell.MainWindow;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.function.Predicate;
import javafx.geometry.Bounds;

/** Counts the frames of a drag on the canvas. The pointer moves on as soon as the screen shows its last move. */
final class DragPart {
    private static final int WARM_UP_MOVES = 150;
    private static final int MOVES = 200;
    private static final int LEAST_FRAMES = 30;

    private final Display display = new Display();
    private final MainWindow window;

    private DragPart(MainWindow window) throws AWTException {
        this.window = window;
    }

    static void run(Report report) throws AWTException, IOException {
        Bench bench = new Bench();
        DragPart part = new DragPart(bench.open(Workload.usual()));
        part.showDesignLayout();
        Point title = part.middleOf(part.select(1, element -> element.text() != null));
        Point farther = part.middleOf(part.select(2, element -> element.text() != null));
        part.select(1, element -> element.text() != null);
        part.time(
                report,
                "Dragging an element",
                title,
                farther,
                new Point(title.x, (title.y + farther.y) / 2 + 60),
                "#drop-indicator");
        part.select(1, element -> !element.children().isEmpty());
        Point handle = part.middleOf("#handle-height");
        part.time(
                report,
                "Resizing a card",
                handle,
                new Point(handle.x, handle.y + 20),
                new Point(handle.x, handle.y + 50),
                "#handle-width");
        bench.closeWindows();
    }

    private void showDesignLayout() {
        Bench.onUiThread(() -> window.stage().requestFocus());
        display.pointAt(2, 2);
        display.pause(500);
        display.press(KeyEvent.VK_CONTROL, KeyEvent.VK_1);
        display.await(
                "the Design layout",
                100,
                () -> Bench.onUiThread(
                        () -> window.workspace().designingProperty().get() && window.isSettled()));
    }

    /** Selects the first element of a card that passes a test, and gives the query for its outline. */
    private String select(int card, Predicate<Element> test) {
        Bench.onUiThread(() -> {
            Formatter formatter = window.workspace().formatter(Workload.ROW).orElseThrow();
            Element picked = RuleSet.within(
                            formatter, formatter.elements().get(0).children().get(card - 1))
                    .stream()
                    .filter(test)
                    .findFirst()
                    .orElseThrow();
            window.workspace().select(new Selection(Workload.ROW, picked.id(), Selection.Origin.OUTLINE));
        });
        display.pause(1_500);
        return "#selection-mark";
    }

    private Point middleOf(String query) {
        Bounds bounds = Bench.onUiThread(() -> Bench.onScreen(window.preview().lookup(query)));
        return new Point((int) bounds.getCenterX(), (int) bounds.getCenterY());
    }

    /** @param watched the query for a mark that is in one place for the first point, and elsewhere for the second */
    private void time(Report report, String what, Point start, Point first, Point second, String watched) {
        display.pointAt(start.x, start.y);
        display.pause(300);
        display.holdButton(true);
        moveAndRest(second);
        moveAndRest(first);
        Point pixel = middleOf(watched);
        int atFirst = display.colourAt(pixel);
        Readings readings = new Readings();
        long begun = 0;
        for (int move = 0; move < WARM_UP_MOVES + MOVES; move++) {
            boolean isBack = move % 2 == 1;
            long sent = System.nanoTime();
            begun = move == WARM_UP_MOVES ? sent : begun;
            display.pointAt((isBack ? first : second).x, (isBack ? first : second).y);
            display.await("a move to show at " + pixel, 1, () -> (display.colourAt(pixel) == atFirst) == isBack);
            if (move >= WARM_UP_MOVES) {
                readings.add(Readings.millisSince(sent));
            }
        }
        double frames = MOVES * 1000 / Readings.millisSince(begun);
        display.press(KeyEvent.VK_ESCAPE);
        display.holdButton(false);
        report.add(
                what + ", 41 elements",
                Report.text("%.0f frames a second; p95 %.0f ms", frames, readings.percentile(95)),
                "≥ " + LEAST_FRAMES,
                frames >= LEAST_FRAMES);
    }

    private void moveAndRest(Point to) {
        display.pointAt(to.x, to.y);
        display.pause(1_000);
    }
}
