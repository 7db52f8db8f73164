package dev.listwright.ui.kit;

import static java.util.Objects.requireNonNullElse;

import com.sun.javafx.geom.Path2D;
import com.sun.javafx.geom.Rectangle;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.pisces.PiscesRenderer;
import com.sun.prism.BasicStroke;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers which pixels a long path covers, since a map is drawn again for every key, and often once for each row. */
final class PathMasks {
    private static final int LEAST_SEGMENTS = 16;
    private static final int MAX_BYTES = 4 << 20;
    private static final int BYTES_OF_AN_ENTRY = 600;

    private final Map<Key, PathMask> masks = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;

    /** All that the pixels depend on. Buffers stand for arrays, since they are equal when their contents are. */
    private record Key(
            ByteBuffer commands,
            FloatBuffer points,
            int winding,
            @Nullable BasicStroke stroke,
            List<Double> transform,
            Rectangle clip) {}

    /**
     * Paints a shape, unless it is better left to JavaFX.
     *
     * @param arguments those of JavaFX's {@code renderShape}: renderer, shape, stroke, transform, clip and antialiasing
     */
    boolean paint(Object[] arguments) {
        BasicStroke stroke = (BasicStroke) arguments[2];
        if (!(arguments[1] instanceof Path2D path)
                || path.getNumCommands() < LEAST_SEGMENTS
                || (stroke != null && stroke.getType() != BasicStroke.TYPE_CENTERED)
                || !(Boolean) arguments[5]) {
            return false;
        }
        BaseTransform transform = requireNonNullElse((BaseTransform) arguments[3], BaseTransform.IDENTITY_TRANSFORM);
        Key key = new Key(
                ByteBuffer.wrap(Arrays.copyOf(path.getCommandsNoClone(), path.getNumCommands())),
                FloatBuffer.wrap(path.getFloatCoordsNoClone().clone()),
                path.getWindingRule(),
                stroke == null ? null : stroke.copy(),
                List.of(
                        transform.getMxx(),
                        transform.getMxy(),
                        transform.getMxt(),
                        transform.getMyx(),
                        transform.getMyy(),
                        transform.getMyt()),
                new Rectangle((Rectangle) arguments[4]));
        PathMask mask = masks.get(key);
        if (mask == null) {
            mask = PathMask.of(path, stroke, transform, key.clip());
            keep(key, mask);
        }
        mask.paint((PiscesRenderer) arguments[0]);
        return true;
    }

    /** Forgets those that were used longest ago. */
    private void keep(Key key, PathMask mask) {
        masks.put(key, mask);
        bytes += size(key, mask);
        for (Iterator<Map.Entry<Key, PathMask>> oldest = masks.entrySet().iterator();
                bytes > MAX_BYTES;
                oldest.remove()) {
            Map.Entry<Key, PathMask> entry = oldest.next();
            bytes -= size(entry.getKey(), entry.getValue());
        }
    }

    private static int size(Key key, PathMask mask) {
        return BYTES_OF_AN_ENTRY + mask.size() + key.points().capacity() * Float.BYTES;
    }
}
