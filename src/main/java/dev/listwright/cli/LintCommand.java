package dev.listwright.cli;

import dev.listwright.formatter.Formatter;
import dev.listwright.formatter.Formatters;
import dev.listwright.formatter.Slot;
import dev.listwright.io.Encoding;
import dev.listwright.json.JsonPrinter;
import dev.listwright.lint.Linter;
import dev.listwright.lint.Rule;
import dev.listwright.lint.Target;
import dev.listwright.render.Sheet;
import dev.listwright.task.DeepStack;
import dev.listwright.text.EngineRule;
import dev.listwright.text.InputException;
import dev.listwright.text.LineIndex;
import dev.listwright.text.Position;
import dev.listwright.text.Problem;
import dev.listwright.text.Wording;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "lint",
        description =
                "Reports what SharePoint would get wrong. Without --list, rules that need the columns stay silent.",
        sortOptions = false)
final class LintCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    @ParentCommand
    private Listwright parent;

    @Mixin
    private InputFiles inputs = new InputFiles();

    @Option(names = "--target", paramLabel = "TARGET", description = "online (the default) or 2019.")
    private String targetKey = Target.ONLINE.key();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), one line a problem; or json, one array.")
    private Format format = Format.TEXT;

    @Option(names = "--disable", paramLabel = "RULE", split = ",", description = "Rules to switch off, by name.")
    private Set<String> disabled = new HashSet<>();

    private final List<Object> entries = new ArrayList<>();

    @Override
    public Integer call() {
        Console console = parent.console();
        Optional<Target> target = Target.withKey(targetKey);
        if (target.isEmpty()) {
            return console.refuse("--target: " + Wording.quote(targetKey) + " is neither online nor 2019.");
        }
        List<String> rules = Stream.concat(Stream.of(Rule.values()).map(Rule::key), Stream.of(Encoding.RULE))
                .toList();
        Optional<String> unknown =
                disabled.stream().filter(name -> !rules.contains(name)).sorted().findFirst();
        if (unknown.isPresent()) {
            return console.refuse("--disable: " + Wording.quote(unknown.get()) + " is not a rule."
                    + Wording.suggest(unknown.get(), rules));
        }
        if (!inputs.prepare(console)) {
            return console.status();
        }
        lintAll(target.get(), console);
        if (format == Format.JSON) {
            console.out().print(JsonPrinter.print(entries));
        }
        return console.status();
    }

    /** Files are checked on every core, and reported in the order given. */
    private void lintAll(Target target, Console console) {
        ExecutorService workers = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), work -> DeepStack.thread("lint", work));
        try {
            inputs.files().stream()
                    .map(file -> CompletableFuture.supplyAsync(() -> lint(file, target, console), workers))
                    .toList()
                    .forEach(reporting -> reporting.join().run());
        } finally {
            workers.shutdownNow();
        }
    }

    /** Gives what is left to do: the writing. */
    private Runnable lint(Path file, Target target, Console console) {
        return inputs.attempt(
                file,
                false,
                input -> {
                    List<Problem> problems =
                            check(input, new Linter(target, input.design().theme(), disabled));
                    String text = problems.isEmpty() ? "" : input.source().text();
                    return () -> {
                        input.printNotes(console);
                        report(file, text, problems, console);
                    };
                },
                refusal -> () -> console.refuse(refusal));
    }

    /** The problems, with ranges in the file's own text. */
    private List<Problem> check(InputFile input, Linter linter) throws InputException {
        List<Problem> problems = new ArrayList<>(
                input.source().encoding().warning().filter(problem -> !disabled.contains(problem.rule())).stream()
                        .toList());
        Formatters all = input.formatters();
        for (Formatter formatter : input.askedIn(all)) {
            Slot slot = formatter.slot();
            Sheet sheet = input.listed() ? inputs.showing(input.design(), slot).sheetAt(Instant.now(), all) : null;
            for (Problem problem : linter.problems(formatter, sheet)) {
                if (problem.is(EngineRule.LIMIT) && !input.isDesign()) {
                    throw new InputException(input.source().text(), problem.range(), problem.message());
                }
                problems.add(input.placed(slot, problem));
            }
        }
        return problems;
    }

    private void report(Path file, String text, List<Problem> problems, Console console) {
        console.raise(problems.stream().anyMatch(Problem::isError) ? Console.FOUND_FAULT : Console.DONE);
        if (format == Format.TEXT) {
            Console.print(console.out(), file, text, problems);
            return;
        }
        LineIndex lines = new LineIndex(text);
        for (Problem problem : problems) {
            Position position = lines.positionOf(problem.range().start());
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("file", file.toString());
            entry.put("line", position.line());
            entry.put("column", position.column());
            entry.put("severity", problem.severity().label());
            entry.put("rule", problem.rule());
            entry.put("message", problem.message());
            entries.add(JsonPrinter.oneLine(entry));
        }
    }
}
