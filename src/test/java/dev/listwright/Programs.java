package dev.listwright;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Other programs that tests use as judges. A test that asks for one is skipped, visibly, when it is absent. */
public final class Programs {
    private Programs() {}

    /** The first of these names that is on the PATH. */
    public static String require(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(
                                System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .filter(folder -> !folder.isBlank())
                        .flatMap(folder -> Stream.of(name, name + ".exe").map(file -> new File(folder, file))))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
        assumeTrue(found.isPresent(), names[0] + " is absent");
        return found.orElseThrow().toString();
    }

    /** What a program that has ended printed. */
    public record Result(int status, String output) {}

    public static Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    /** The command for a headless Chromium that asks nothing of the network by itself. */
    public static List<String> chromium(Path profile, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                require("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.addAll(List.of(arguments));
        return command;
    }
}
