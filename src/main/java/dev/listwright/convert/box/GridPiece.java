package dev.listwright.convert.box;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** A region of a grid, with the items in it. */
record GridPiece(GridArea region, List<GridArea> areas) {
    /** Cuts along the lines that no item crosses: into columns if {@code across}, else into rows. */
    List<GridPiece> cut(boolean across) {
        List<GridPiece> pieces = new ArrayList<>();
        Deque<GridArea> left = areas.stream()
                .sorted(Comparator.comparingInt(area -> area.start(across)))
                .collect(toCollection(ArrayDeque::new));
        for (int from = region.start(across); from < region.end(across); ) {
            List<GridArea> own = new ArrayList<>();
            int to = left.isEmpty()
                    ? region.end(across)
                    : Math.max(from + 1, left.element().start(across));
            while (!left.isEmpty() && left.element().start(across) < to) {
                to = Math.max(to, left.element().end(across));
                own.add(left.pop());
            }
            pieces.add(new GridPiece(
                    across
                            ? new GridArea(region.item(), region.top(), from, region.bottom(), to)
                            : new GridArea(region.item(), from, region.left(), to, region.right()),
                    own));
            from = to;
        }
        return pieces;
    }

    /** Whether a lone item fills this piece, which is already as wide as its tracks. */
    boolean isCovered(List<GridTrack> columns) {
        return areas.size() == 1
                && areas.get(0).left() == region.left()
                && areas.get(0).right() == region.right()
                && (region.right() - region.left() < columns.size()
                        || columns.stream().anyMatch(track -> track.shares() > 0));
    }
}
