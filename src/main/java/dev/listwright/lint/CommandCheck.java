package dev.listwright.lint;

import static java.util.stream.Collectors.toSet;

import dev.listwright.formatter.CommandChange;
import dev.listwright.json.Json;
import dev.listwright.json.JsonStrings;
import dev.listwright.render.CommandKey;
import dev.listwright.text.Range;
import dev.listwright.text.Severity;
import dev.listwright.text.TextEdit;
import dev.listwright.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The keys of {@code commandBarProps}, which SharePoint matches exactly. */
record CommandCheck(LintRun review) implements Check {
    private static final List<String> KEYS =
            CommandKey.ALL.stream().map(CommandKey::key).toList();
    private static final int SHORTEST_START = 6;

    @Override
    public void document() {
        List<CommandChange> changes = review.formatter().commands();
        Set<String> used = changes.stream().map(CommandChange::key).collect(toSet());
        boolean library = review.view()
                .map(view -> view.settings().library())
                .orElseGet(() -> used.stream()
                        .flatMap(key -> CommandKey.named(key).stream())
                        .anyMatch(CommandKey::isOfFiles));
        for (CommandChange change : changes) {
            Json written = change.source()
                    .get("key")
                    .filter(Json.Str.class::isInstance)
                    .orElse(null);
            CommandKey known = CommandKey.named(change.key()).orElse(null);
            if (written != null && known == null) {
                reportUnknown(written, change.key());
            } else if (written != null
                    && known != null
                    && library
                    && !known.inLibraries().isEmpty()
                    && !used.contains(known.inLibraries())) {
                reportRenamed(written, change, known.inLibraries());
            }
        }
    }

    private void reportUnknown(Json written, String key) {
        Optional<String> meant = Wording.nearest(key, KEYS)
                .or(() -> KEYS.stream()
                        .filter(known ->
                                key.length() >= SHORTEST_START && known.regionMatches(true, 0, key, 0, key.length()))
                        .findFirst());
        review.report(Rule.UNKNOWN_COMMAND.at(
                        meant.isPresent() ? Severity.WARNING : Severity.HINT,
                        written.range(),
                        "The catalogue has no command with the key " + Wording.quote(key)
                                + ". Keys match exactly, and SharePoint ignores one that it does not know."
                                + meant.map(known -> " Did you mean " + Wording.quote(known) + "?")
                                        .orElse("")))
                .perhapsFixedBy(() -> meant.map(known -> review.replace(written, known)));
    }

    private void reportRenamed(Json written, CommandChange change, String renamed) {
        review.report(Rule.RENAMED_COMMAND.at(
                        written.range(),
                        "Libraries are reported to call this command " + Wording.quote(renamed) + " since 2025, so "
                                + Wording.quote(change.key()) + " may do nothing there. Give both keys."))
                .fixedBy(() -> {
                    String text = review.formatter().text();
                    Range entry = change.source().range();
                    String copy = text.substring(entry.start(), written.range().start())
                            + JsonStrings.quote(renamed)
                            + text.substring(written.range().end(), entry.end());
                    String lead = text.substring(text.lastIndexOf('\n', entry.start()) + 1, entry.start());
                    String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
                    return new Finding.Fix(
                            "Add " + renamed + " beside it",
                            new TextEdit(entry.end(), "", "," + (lead.isBlank() ? lineBreak + lead : " ") + copy));
                });
    }
}
