package dev.listwright.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A Java process with a settings folder of its own. */
record Launch(Process process) implements AutoCloseable {
    private static final String JAR = System.getProperty("listwright.jar", "target/listwright.jar");

    /** The launcher that {@code packaging/package.sh app-image} makes on Linux. */
    private static final Path PACKAGE =
            Path.of(System.getProperty("listwright.package", "target/dist/listwright/bin/listwright"));

    /** Says whether the package is missing, in which case the report says so too. */
    static boolean skipsWithoutPackage(Report report, String what) {
        boolean isMissing = !Files.isExecutable(PACKAGE);
        if (isMissing) {
            report.skip(what, "Run packaging/package.sh app-image first");
        }
        return isMissing;
    }

    static Launch packaged(List<String> arguments) throws IOException {
        return start(PACKAGE, arguments.stream());
    }

    static Launch jar(List<String> arguments) throws IOException {
        return java(Stream.concat(Stream.of("-jar", JAR), arguments.stream()));
    }

    static Launch jarInHeap(int megabytes, List<String> arguments) throws IOException {
        return java(Stream.concat(Stream.of("-Xmx" + megabytes + "m", "-jar", JAR), arguments.stream()));
    }

    /** A class of the benchmark, with the same libraries from the same jar. */
    static Launch main(Class<?> main, String argument) throws IOException {
        return java(Stream.of("-cp", JAR + File.pathSeparator + "target/test-classes", main.getName(), argument));
    }

    static Path newFolder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(Path.of("target/benchmark")), "run")
                .toAbsolutePath();
    }

    private static Launch java(Stream<String> arguments) throws IOException {
        return start(Path.of(System.getProperty("java.home"), "bin", "java"), arguments);
    }

    private static Launch start(Path program, Stream<String> arguments) throws IOException {
        Path home = newFolder();
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(program.toString()), arguments).toList())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output.txt").toFile());
        builder.environment().put("LISTWRIGHT_HOME", home.toString());
        return new Launch(builder.start());
    }

    double residentMegabytes() throws IOException {
        Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", String.valueOf(process.pid())).start();
        return Long.parseLong(new String(ps.getInputStream().readAllBytes(), UTF_8).strip()) * 1024 / 1e6;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
