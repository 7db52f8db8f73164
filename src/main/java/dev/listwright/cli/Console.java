package dev.listwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.listwright.io.AtomicFile;
import dev.listwright.io.Content;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Standard output and error, in UTF-8, and the worst exit status so far. */
final class Console {
    static final int DONE = 0;
    static final int FOUND_FAULT = 1;
    static final int UNUSABLE = 2;

    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final AtomicInteger status = new AtomicInteger(DONE);

    Console(OutputStream out, OutputStream err) {
        bytes = out;
        this.out = new PrintWriter(new OutputStreamWriter(out, UTF_8));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    int raise(int reached) {
        return status.accumulateAndGet(reached, Math::max);
    }

    int status() {
        return status.get();
    }

    /** Reports a call or an input that cannot be used. */
    int refuse(String message) {
        err.println(message);
        return raise(UNUSABLE);
    }

    void note(Object file, String text) {
        err().println(file + ": note: " + text);
    }

    int crash(Throwable fault) {
        return refuse("listwright: An unexpected error stopped the command: " + fault
                + Arrays.stream(fault.getStackTrace())
                        .findFirst()
                        .map(place -> " at " + place)
                        .orElse(""));
    }

    /** Prints problems as {@code file:line:column: severity: message [rule]}. */
    static void print(PrintWriter to, Object file, String text, List<Problem> problems) {
        LineIndex lines = new LineIndex(problems.isEmpty() ? "" : text);
        problems.forEach(problem ->
                to.print(file + ":" + lines.positionOf(problem.range().start()) + ": "
                        + problem.severity().label() + ": " + problem.message() + " [" + problem.rule() + "]\n"));
        to.flush();
    }

    /** Writes a result to a file, or with none, to standard output. */
    void deliver(byte[] result, @Nullable Path file) {
        deliver(Content.of(result), file);
    }

    void deliver(Content result, @Nullable Path file) {
        try {
            if (file == null) {
                result.writeTo(bytes);
            } else {
                Files.createDirectories(requireNonNullElse(file.toAbsolutePath().getParent(), file));
                AtomicFile.write(file, result);
            }
        } catch (IOException e) {
            refuse(InputException.from(e).describe(file == null ? "standard output" : file));
        } catch (InputException e) {
            refuse(e.describe(String.valueOf(file)));
        }
    }

    int finish() {
        out.flush();
        err.flush();
        return status();
    }
}
