package dev.listwright.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Locale;

/** The figures of one run, as a Markdown table. Each line is printed as soon as it is known. */
final class Report {
    private final StringBuilder table = new StringBuilder();

    Report() {
        line(String.format(
                Locale.ROOT,
                "%d cores, %s %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version")));
        line("| What | Measured | Target | |");
        line("|---|---|---|---|");
    }

    void add(String what, String measured, String target, boolean met) {
        line("| " + what + " | " + measured + " | " + target + " | " + (met ? "Met" : "Missed") + " |");
    }

    /** A time that is judged by its ratio to another. */
    void compare(String what, double millis, String floor, double floorMillis, double mostTimes) {
        add(
                what,
                text("%,.0f ms, %.2f × %s (%,.0f ms)", millis, millis / floorMillis, floor, floorMillis),
                "≤ " + mostTimes + " ×",
                millis <= floorMillis * mostTimes);
    }

    void skip(String what, String reason) {
        line("| " + what + " | " + reason + " | | Skipped |");
    }

    String table() {
        return table.toString();
    }

    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private void line(String line) {
        table.append(line).append('\n');
        new PrintStream(System.out, true, UTF_8).println(line);
    }
}
