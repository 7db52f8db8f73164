package dev.listwright.ui.kit;

import com.sun.javafx.geom.Path2D;
import com.sun.javafx.geom.Rectangle;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.marlin.DMarlinRenderingEngine;
import com.sun.marlin.MarlinAlphaConsumer;
import com.sun.marlin.MarlinRenderer;
import com.sun.marlin.RendererContext;
import com.sun.pisces.PiscesRenderer;
import com.sun.prism.BasicStroke;
import com.sun.prism.impl.shape.DMarlinPrismUtils;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How much of each pixel a path covers. JavaFX's own masks round otherwise than it does when it paints directly. */
final class PathMask implements MarlinAlphaConsumer {
    private final Rectangle bounds;
    private final byte[] coverage;
    private int whole = 1;

    private PathMask(Rectangle bounds) {
        this.bounds = bounds;
        coverage = new byte[bounds.isEmpty() ? 0 : bounds.width * bounds.height];
    }

    static PathMask of(Path2D path, @Nullable BasicStroke stroke, BaseTransform transform, Rectangle clip) {
        RendererContext context = DMarlinRenderingEngine.getRendererContext();
        MarlinRenderer renderer = DMarlinPrismUtils.setupRenderer(context, path, stroke, transform, clip, true);
        try {
            PathMask mask = new PathMask(new Rectangle(
                    renderer.getOutpixMinX(),
                    renderer.getOutpixMinY(),
                    renderer.getOutpixMaxX() - renderer.getOutpixMinX(),
                    renderer.getOutpixMaxY() - renderer.getOutpixMinY()));
            if (mask.size() > 0) {
                renderer.produceAlphas(mask);
            }
            return mask;
        } finally {
            renderer.dispose();
            DMarlinRenderingEngine.returnRendererContext(context);
        }
    }

    int size() {
        return coverage.length;
    }

    void paint(PiscesRenderer target) {
        if (size() > 0) {
            target.fillAlphaMask(coverage, bounds.x, bounds.y, bounds.width, bounds.height, 0, bounds.width);
        }
    }

    @Override
    public void setAndClearRelativeAlphas(int[] steps, int y, int from, int to) {
        int row = (y - bounds.y) * bounds.width;
        int end = Math.min(to - bounds.x, bounds.width);
        int covered = 0;
        byte alpha = 0;
        for (int x = from - bounds.x; x < end; x++) {
            if (steps[x] != 0) {
                covered += steps[x];
                alpha = (byte) ((covered * 0xff + whole / 2) / whole);
            }
            coverage[row + x] = alpha;
        }
        Arrays.fill(steps, from - bounds.x, end + 1, 0);
    }

    @Override
    public void setAndClearRelativeAlphas(int[] blocks, int[] steps, int y, int from, int to) {
        throw new UnsupportedOperationException("Blocks are not asked for");
    }

    @Override
    public boolean supportBlockFlags() {
        return false;
    }

    @Override
    public void clearAlphas(int y) {}

    @Override
    public void setMaxAlpha(int most) {
        whole = most;
    }

    @Override
    public int getOriginX() {
        return bounds.x;
    }

    @Override
    public int getOriginY() {
        return bounds.y;
    }

    @Override
    public int getWidth() {
        return bounds.width;
    }

    @Override
    public int getHeight() {
        return bounds.height;
    }
}
