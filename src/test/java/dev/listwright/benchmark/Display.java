package dev.listwright.benchmark;

import java.awt.AWTException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The real screen and keyboard, used from outside JavaFX: a time ends when a pixel has changed. */
final class Display {
    private static final double PATIENCE_MILLIS = 60_000;

    private final Robot robot = new Robot();

    Display() throws AWTException {}

    static Rectangle whole() {
        return new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    }

    void press(int... keys) {
        IntStream.of(keys).forEach(robot::keyPress);
        IntStream.of(keys).forEach(robot::keyRelease);
    }

    /** With no window manager, keys go to the window under the pointer. */
    void pointAt(int x, int y) {
        robot.mouseMove(x, y);
    }

    void holdButton(boolean isDown) {
        if (isDown) {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        } else {
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
    }

    void pause(int millis) {
        robot.delay(millis);
    }

    BufferedImage capture(Rectangle area) {
        return robot.createScreenCapture(area);
    }

    int colourAt(Point point) {
        return robot.getPixelColor(point.x, point.y).getRGB();
    }

    /** Looks every so many milliseconds, until a condition holds. */
    void await(String what, int interval, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (Readings.millisSince(start) > PATIENCE_MILLIS) {
                throw new IllegalStateException("Gave up waiting for " + what);
            }
            pause(interval);
        }
    }

    /** The first pixel of an area that passes a test of its place in that area, looking from the right. */
    static Optional<Point> find(Rectangle area, BiPredicate<Integer, Integer> test) {
        for (int x = area.width - 1; x >= 0; x--) {
            for (int y = 0; y < area.height; y++) {
                if (test.test(x, y)) {
                    return Optional.of(new Point(area.x + x, area.y + y));
                }
            }
        }
        return Optional.empty();
    }
}
