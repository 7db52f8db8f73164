package dev.listwright.cli;

import static java.util.Objects.requireNonNullElse;

import dev.listwright.text.Wording;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Expands * and ? in the names of input files, which a Windows shell leaves to the program. Java is also given a ? for each
 * letter that the system's code page lacks, so this is how a file with such a name is found.
 */
final class Wildcards {

    private static final Pattern WILDCARD = Pattern.compile("[*?]");

    private Wildcards() {}

    /** The files that a name stands for. A name that exists, or has no wildcard, stands for itself. */
    private static List<Path> expand(String name) {
        Matcher wildcard = WILDCARD.matcher(name);
        if (!wildcard.find() || new File(name).exists()) {
            return List.of(Path.of(name));
        }
        int start = Math.max(
                        name.lastIndexOf('/', wildcard.start()), name.lastIndexOf(File.separatorChar, wildcard.start()))
                + 1;
        Stream<Path> found = Stream.of(Path.of(name.substring(0, start)));
        for (String part :
                name.substring(start).replace(File.separatorChar, '/').split("/")) {
            found = found.flatMap(folder -> matchesIn(folder, part));
        }
        List<Path> files = found.filter(Files::isRegularFile).toList();
        try {
            // Where such a name is possible, the command says that the file is missing, and goes on to the others.
            return files.isEmpty() ? List.of(Path.of(name)) : files;
        } catch (InvalidPathException impossible) {
            throw new CommandLine.TypeConversionException("No file matches " + Wording.quote(name) + ".");
        }
    }

    private static Stream<Path> matchesIn(Path folder, String part) {
        if (!WILDCARD.matcher(part).find()) {
            return Stream.of(folder.resolve(part));
        }
        Pattern pattern = Pattern.compile(
                Pattern.quote(part).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Stream.of(requireNonNullElse(folder.toAbsolutePath().toFile().list(), new String[0]))
                .filter(pattern.asMatchPredicate())
                .sorted()
                .map(folder::resolve);
    }

    /** The files that one argument stands for. */
    record Matches(List<Path> files) {}

    /** For a parameter that takes any number of files. */
    static final class Many implements CommandLine.ITypeConverter<Matches> {
        @Override
        public Matches convert(String name) {
            return new Matches(expand(name));
        }
    }

    /** For a parameter that takes one file. */
    static final class One implements CommandLine.ITypeConverter<Path> {
        @Override
        public Path convert(String name) {
            List<Path> files = expand(name);
            if (files.size() > 1) {
                throw new CommandLine.TypeConversionException(
                        Wording.quote(name) + " matches " + files.size() + " files, and only one can be used.");
            }
            return files.get(0);
        }
    }
}
