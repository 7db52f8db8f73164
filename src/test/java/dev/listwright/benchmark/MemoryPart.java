package dev.listwright.benchmark;

import static java.util.stream.Collectors.joining;

import dev.listwright.design.Design;
import dev.listwright.design.DesignFile;
import dev.listwright.text.InputException;
import java.awt.AWTException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Watches the resident memory of the packaged application while 5,000 keys are typed into the usual design. */
final class MemoryPart {
    private static final int EDITS = Integer.getInteger("edits", 5_000);
    private static final int STRETCHES = 5;
    private static final int WORD = 10;
    private static final int KEY_MILLIS = 50;
    /** Long enough for lint and branch coverage to run. */
    private static final int WORD_MILLIS = 300;

    private static final double MOST_DRIFT = 0.05;

    private final Display display = new Display();
    private final Random letters = new Random(1);

    private MemoryPart() throws AWTException {}

    static void run(Report report) throws AWTException, IOException, InputException {
        if (Launch.skipsWithoutPackage(report, "Resident memory")) {
            return;
        }
        Design design = Workload.usual();
        Path file = DesignFile.saveDesign(design, Launch.newFolder().resolve("tasks.listwright"))
                .path();
        MemoryPart part = new MemoryPart();
        List<Readings> stretches = new ArrayList<>();
        try (Launch launch = Launch.packaged(List.of(file.toString()))) {
            part.goToConstantText(design.textOf(Workload.ROW));
            while (stretches.size() < STRETCHES) {
                stretches.add(part.type(EDITS / STRETCHES, launch));
            }
            part.checkThatKeysArrived(file);
        }
        double peak = stretches.stream()
                .mapToDouble(stretch -> stretch.percentile(100))
                .max()
                .orElseThrow();
        report.add("Resident memory over 5,000 edits, peak", Report.text("%.0f MB", peak), "≤ 450 MB", peak <= 450);
        // The first thousand are still loading and compiling code.
        report.add(
                "The same, median of each 1,000 edits",
                stretches.stream()
                                .map(stretch -> Report.text("%.0f", stretch.median()))
                                .collect(joining(", ")) + " MB",
                "The last within 5% of the second",
                stretches.get(STRETCHES - 1).median() <= stretches.get(1).median() * (1 + MOST_DRIFT));
    }

    private void goToConstantText(String text) {
        display.pause(20_000);
        display.pointAt(Display.whole().width / 2, Display.whole().height - 60);
        // The Down key would count the rows of wrapped lines.
        display.press(KeyEvent.VK_ALT, KeyEvent.VK_Z);
        display.pause(WORD_MILLIS);
        text.lines().takeWhile(line -> !line.contains("Task: ")).forEach(line -> press(KeyEvent.VK_DOWN));
        IntStream.of(KeyEvent.VK_END, KeyEvent.VK_LEFT, KeyEvent.VK_LEFT).forEach(this::press);
        display.press(KeyEvent.VK_ALT, KeyEvent.VK_Z);
    }

    /** Types ever new words, and deletes each again. */
    private Readings type(int edits, Launch launch) throws IOException {
        Readings resident = new Readings();
        for (int edit = 0; edit < edits; edit++) {
            press(edit / WORD % 2 == 0 ? KeyEvent.VK_A + letters.nextInt(26) : KeyEvent.VK_BACK_SPACE);
            if (edit % WORD == WORD - 1) {
                display.pause(WORD_MILLIS);
                resident.add(launch.residentMegabytes());
            }
        }
        return resident;
    }

    private void checkThatKeysArrived(Path file) {
        press(KeyEvent.VK_Z);
        display.press(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
        display.await("the typed text to be saved", 500, () -> {
            try {
                return Files.readString(file).contains("Task: z");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void press(int key) {
        display.press(key);
        display.pause(KEY_MILLIS);
    }
}
