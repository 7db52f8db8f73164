package dev.listwright.ui.shell;

import dev.listwright.text.Severity;
import dev.listwright.text.Wording;
import dev.listwright.ui.kit.NoticeBar;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** Tells the user of an unexpected exception, and logs it. The design is immutable, so it is as it was. */
record UncaughtErrors(Path folder, NoticeBar notices) {
    void report(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        Path log = folder.resolve("errors.log");
        String logged = " The details are in " + log + ".";
        try {
            Files.createDirectories(folder);
            Files.writeString(log, Instant.now() + " " + trace, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            System.err.print(trace);
            logged = "";
        }
        notices.show(
                "fault",
                Severity.ERROR,
                "Something went wrong in Listwright (" + Wording.shorten(fault.toString(), 120)
                        + "). Your work is intact." + logged);
    }
}
