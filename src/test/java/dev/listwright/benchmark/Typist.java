package dev.listwright.benchmark;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.Random;

/** Types a letter and deletes it, over and over at a person's pace, and times each key until it shows. */
final class Typist {
    private static final int WARM_UP_KEYS = Integer.getInteger("warmUp", 60);
    private static final int KEYS = Integer.getInteger("keys", 80);
    private static final int HURRIED_MILLIS = 30;
    private static final int SETTLING_MILLIS = 1_500;

    private final Display display;
    /** Uneven pauses keep the keys out of step with the frames, and let lint start between some of them. */
    private final Random pauses = new Random(1);

    Typist(Display display) {
        this.display = display;
    }

    /** Nothing if the letter changes nothing in the area. The rightmost change is watched, which is never the caret. */
    Optional<Readings> time(Rectangle area) {
        display.pause(SETTLING_MILLIS);
        // The first key also outlines its element for a moment, so the pictures are taken at the second try.
        captureAfter(KeyEvent.VK_W, area);
        captureAfter(KeyEvent.VK_BACK_SPACE, area);
        BufferedImage with = captureAfter(KeyEvent.VK_W, area);
        BufferedImage without = captureAfter(KeyEvent.VK_BACK_SPACE, area);
        return Display.find(area, (x, y) -> Math.abs(green(with.getRGB(x, y)) - green(without.getRGB(x, y))) > 40)
                .map(this::time);
    }

    private static int green(int colour) {
        return (colour >> 8) & 0xff;
    }

    private BufferedImage captureAfter(int key, Rectangle area) {
        display.press(key);
        display.pause(SETTLING_MILLIS);
        return display.capture(area);
    }

    private Readings time(Point watched) {
        Readings readings = new Readings();
        for (int key = 0; key < WARM_UP_KEYS + KEYS; key++) {
            int before = display.colourAt(watched);
            long start = System.nanoTime();
            display.press(key % 2 == 0 ? KeyEvent.VK_W : KeyEvent.VK_BACK_SPACE);
            display.await("a key to show at " + watched, 1, () -> display.colourAt(watched) != before);
            if (key >= WARM_UP_KEYS) {
                readings.add(Readings.millisSince(start));
            }
            display.pause(key < WARM_UP_KEYS - 1 ? HURRIED_MILLIS : 80 + pauses.nextInt(320));
        }
        return readings;
    }
}
