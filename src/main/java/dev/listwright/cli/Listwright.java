package dev.listwright.cli;

import dev.listwright.design.DesignFormat;
import dev.listwright.io.Resource;
import dev.listwright.task.DeepStack;
import dev.listwright.text.InputException;
import dev.listwright.text.Wording;
import dev.listwright.ui.Launcher;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The entry point. It is not a JavaFX application, so that commands run without starting JavaFX. */
@Command(
        name = "listwright",
        mixinStandardHelpOptions = true,
        versionProvider = Listwright.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        description = "An offline designer for SharePoint list formatting. With no command, opens the window.",
        subcommands = {
            RenderCommand.class,
            LintCommand.class,
            ConvertCommand.class,
            ImportCommand.class,
            ExportCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Done.",
            "1:lint found an error, or a row failed to render.",
            "2:The call or an input could not be used."
        })
public final class Listwright implements Callable<Integer> {
    @Parameters(
            converter = Wildcards.One.class,
            arity = "0..1",
            paramLabel = "FILE",
            description = "A design or a formatter to open.")
    private @Nullable Path file;

    private final Console console;

    private Listwright(Console console) {
        this.console = console;
    }

    public static void main(String[] args) throws InterruptedException {
        System.exit(run(
                ConsoleEncoding.adapt(
                        new FileOutputStream(FileDescriptor.out), "sun.stdout.encoding", System.getProperties()),
                ConsoleEncoding.adapt(
                        new FileOutputStream(FileDescriptor.err), "sun.stderr.encoding", System.getProperties()),
                args));
    }

    /** Runs a command line, and gives its exit status. */
    public static int run(OutputStream out, OutputStream err, String... args) throws InterruptedException {
        Console console = new Console(out, err);

        Thread thread = DeepStack.thread("listwright", () -> {
            try {
                console.raise(new Listwright(console).execute(args));
            } catch (OutOfMemoryError exhausted) {
                console.refuse("listwright: " + InputException.outOfMemory().reason());
            }
        });
        thread.setUncaughtExceptionHandler((dead, error) -> console.crash(error));
        thread.start();
        thread.join();
        return console.finish();
    }

    /** Reading the commands' annotations takes a while, which a plain start of the window is spared. */
    private int execute(String... args) {
        if (args.length == 0
                || (args.length == 1 && new File(args[0]).isFile() && DesignFormat.hasExtension(Path.of(args[0])))) {
            file = args.length == 0 ? null : Path.of(args[0]);
            return call();
        }
        return new CommandLine(this)
                .setOut(console.out())
                .setErr(console.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, line, parsed) -> console.crash(exception))
                .execute(args);
    }

    Console console() {
        return console;
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            return console.refuse("listwright: " + Wording.quote(file.toString())
                    + " is neither a file nor a command. See listwright --help.");
        }
        try {
            Launcher.open(file);
            return Console.DONE;
        } catch (InputException e) {
            return console.refuse(e.describe("listwright"));
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Listwright " + new Resource("version.txt").text().strip()
            };
        }
    }
}
