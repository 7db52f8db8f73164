package dev.listwright.assist.completion;

import dev.listwright.json.Lexeme;
import dev.listwright.json.Lexeme.Kind;
import dev.listwright.text.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a caret is in JSON that may be unfinished.
 *
 * @param levels the objects and lists around it, the outermost first
 * @param path the keys that lead to it; for a value, its own key is the last
 * @param lexeme the string or word that it is in, or an empty word
 */
record CaretContext(List<Level> levels, List<String> path, boolean isKey, Lexeme lexeme) {
    /** An object or a list. */
    static final class Level {
        private final boolean isList;
        private final Map<String, String> members = new HashMap<>();
        private String key = "";
        private boolean awaitsValue;

        private Level(boolean isList) {
            this.isList = isList;
        }

        boolean isList() {
            return isList;
        }

        /** Whether the key is written anywhere in the object, other than at the caret. */
        boolean has(String name) {
            return members.containsKey(name);
        }

        String textOf(String name) {
            return members.getOrDefault(name, "");
        }

        private void take(String word, boolean atCaret) {
            if (awaitsValue) {
                members.put(key, word);
            } else if (!isList) {
                key = word;
                if (!atCaret) {
                    members.putIfAbsent(word, "");
                }
            }
            awaitsValue = false;
        }
    }

    /** Nothing in a comment, straight after a string, or outside all brackets. */
    static Optional<CaretContext> at(String text, int caret) {
        DraftLexer lexer = new DraftLexer(text, 0);
        List<Level> open = new ArrayList<>();
        Optional<CaretContext> found = Optional.empty();
        boolean passed = false;
        Lexeme lexeme;
        // Reading goes on past the caret, since a forEach or an action may be written after it.
        do {
            lexeme = lexer.next();
            boolean holds = !passed && holds(lexeme, caret);
            if (holds || (!passed && lexeme.range().start() >= caret)) {
                passed = true;
                if (!open.isEmpty()
                        && (!holds
                                || (isWord(lexeme)
                                        && DraftLexer.contentOf(lexeme).touches(caret)))) {
                    found = Optional.of(within(open, holds ? lexeme : new Lexeme(Kind.JUNK, new Range(caret, caret))));
                }
            }
            follow(open, lexeme, text, holds);
        } while (lexeme.kind() != Kind.END);
        return found;
    }

    private static boolean holds(Lexeme lexeme, int caret) {
        return (isWord(lexeme) || lexeme.kind() == Kind.COMMENT || lexeme.kind() == Kind.UNCLOSED_COMMENT)
                && lexeme.range().start() < caret
                && caret <= lexeme.range().end();
    }

    private static boolean isWord(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case STRING, UNCLOSED_STRING, NUMBER, KEYWORD, JUNK -> true;
            default -> false;
        };
    }

    private static CaretContext within(List<Level> open, Lexeme lexeme) {
        Level inner = open.get(open.size() - 1);
        boolean isKey = !inner.isList && !inner.awaitsValue;
        return new CaretContext(
                List.copyOf(open),
                open.stream()
                        .limit(open.size() - (isKey ? 1L : 0L))
                        .filter(level -> !level.isList)
                        .map(level -> level.key)
                        .toList(),
                isKey,
                lexeme);
    }

    private static void follow(List<Level> open, Lexeme lexeme, String text, boolean atCaret) {
        Level inner = open.isEmpty() ? new Level(true) : open.get(open.size() - 1);
        switch (lexeme.kind()) {
            case OPEN_OBJECT, OPEN_LIST -> {
                inner.awaitsValue = false;
                open.add(new Level(lexeme.kind() == Kind.OPEN_LIST));
            }
            case CLOSE_OBJECT, CLOSE_LIST -> {
                if (!open.isEmpty()) {
                    open.remove(open.size() - 1);
                }
            }
            case COLON -> inner.awaitsValue = true;
            case COMMA -> inner.awaitsValue = false;
            default -> {
                if (isWord(lexeme)) {
                    inner.take(DraftLexer.contentOf(lexeme).cutFrom(text), atCaret);
                }
            }
        }
    }

    Level inner() {
        return levels.get(levels.size() - 1);
    }

    boolean isQuoted() {
        return lexeme.kind() == Kind.STRING || lexeme.kind() == Kind.UNCLOSED_STRING;
    }

    Range content() {
        return DraftLexer.contentOf(lexeme);
    }

    /** The source of each loop around the caret, by its variable. */
    Map<String, String> loops() {
        Map<String, String> loops = new LinkedHashMap<>();
        for (Level level : levels) {
            String[] parts = level.textOf("forEach").strip().split(" +in +", 2);
            if (parts.length == 2 && !(level.equals(inner()) && path.contains("forEach"))) {
                loops.put(parts[0], parts[1]);
            }
        }
        return loops;
    }
}
