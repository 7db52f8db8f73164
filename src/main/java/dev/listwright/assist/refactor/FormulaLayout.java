package dev.listwright.assist.refactor;

import static java.util.stream.Collectors.joining;

import dev.listwright.expression.FormulaLexer;
import dev.listwright.expression.FormulaLexer.Kind;
import dev.listwright.expression.FormulaLexer.Piece;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Spreads a formula over indented lines, and joins it again. Only the space between its pieces changes. */
public final class FormulaLayout {
    private static final int WIDTH = 56;
    private static final int MAX_INDENT = 20;
    private static final Set<String> BREAKING = Set.of("+", "&&", "||");

    private FormulaLayout() {}

    /** An open bracket, with the indent of the lines within it. */
    private static final class Group {
        private final boolean spread;
        private final boolean isChoice;
        private final int indent;
        private int commas;

        Group(boolean spread, boolean isChoice, int indent) {
            this.spread = spread;
            this.isChoice = isChoice;
            this.indent = indent;
        }
    }

    /** Each {@code if} of a chain starts at the same indent, so that long chains do not drift to the right. */
    public static String spread(String formula) {
        List<Piece> pieces = FormulaLexer.cut(formula, 0);
        int[] ends = bracketEnds(pieces, formula.length());
        Deque<Group> open = new ArrayDeque<>(List.of(new Group(formula.length() > WIDTH, false, 1)));
        StringBuilder out = new StringBuilder();
        int lineStart = 0;
        int indent = 0;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            Piece previous = pieces.get(Math.max(0, index - 1));
            Group group = open.element();
            boolean isLong = BREAKING.contains(piece.text())
                    && out.length() - lineStart + nextLength(pieces, ends, index) > WIDTH;
            if (index > 0 && group.spread && piece.kind() != Kind.CLOSE && (previous.kind() == Kind.COMMA || isLong)) {
                indent = group.indent
                        - (group.isChoice && group.commas == 2 && piece.text().equals("if") ? 1 : 0);
                lineStart = out.append('\n').length();
                out.append("  ".repeat(Math.min(indent, MAX_INDENT)));
            } else if (index > 0) {
                out.append(gap(formula, previous, piece));
            }
            out.append(piece.text());
            if (piece.kind() == Kind.OPEN) {
                boolean isChoice = previous.text().equals("if");
                boolean inChain = isChoice && group.spread && group.isChoice && group.commas == 2;
                open.push(new Group(inChain || ends[index] - piece.start() > WIDTH, isChoice, indent + 1));
            } else if (piece.kind() == Kind.CLOSE && open.size() > 1) {
                open.pop();
            } else if (piece.kind() == Kind.COMMA) {
                group.commas++;
            }
        }
        return out.toString();
    }

    /** On one line. Line breaks inside quotes are part of the text, and stay. */
    public static String join(String formula) {
        List<Piece> pieces = FormulaLexer.cut(formula, 0);
        return IntStream.range(0, pieces.size())
                .mapToObj(index -> (index == 0 ? "" : gap(formula, pieces.get(index - 1), pieces.get(index)))
                        + pieces.get(index).text())
                .collect(joining());
    }

    private static String gap(String formula, Piece before, Piece after) {
        String gap = formula.substring(before.end(), after.start());
        if (gap.chars().allMatch(c -> c == ' ')) {
            return gap;
        }
        return before.kind() == Kind.OPEN
                        || before.text().equals("=")
                        || after.kind() == Kind.CLOSE
                        || after.kind() == Kind.COMMA
                ? ""
                : " ";
    }

    /** The length of the operand after an operator, with its brackets if it is a call. */
    private static int nextLength(List<Piece> pieces, int[] ends, int operator) {
        int last = Math.min(operator + 2, pieces.size() - 1);
        return Math.max(pieces.get(last).end(), Math.max(ends[last], ends[Math.min(operator + 1, last)]))
                - pieces.get(operator).start();
    }

    private static int[] bracketEnds(List<Piece> pieces, int length) {
        int[] ends = new int[pieces.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < pieces.size(); index++) {
            if (pieces.get(index).kind() == Kind.OPEN) {
                open.push(index);
                ends[index] = length;
            } else if (pieces.get(index).kind() == Kind.CLOSE && !open.isEmpty()) {
                ends[open.pop()] = pieces.get(index).end();
            }
        }
        return ends;
    }
}
