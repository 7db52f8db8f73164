package dev.listwright.ui.kit;

import com.sun.javafx.geom.Rectangle;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.scenario.effect.Blend;
import com.sun.scenario.effect.Effect;
import com.sun.scenario.effect.FilterContext;
import com.sun.scenario.effect.ImageData;
import com.sun.scenario.effect.impl.EffectPeer;
import com.sun.scenario.effect.impl.HeapImage;
import com.sun.scenario.effect.impl.Renderer;
import com.sun.scenario.effect.impl.state.RenderState;
import java.util.Arrays;

/**
 * Cuts a picture to a mask, as the WebView does for every rounded clip and every shadow. JavaFX works each pixel out in
 * floating point, though nearly all are wholly in or out.
 */
final class ClipPeer extends EffectPeer<RenderState> {
    static final String NAME = "Blend_SRC_IN";

    private final EffectPeer<RenderState> usual;

    @SuppressWarnings("unchecked") // JavaFX gives a raw type.
    ClipPeer(FilterContext context, Renderer renderer) {
        super(context, renderer, NAME);
        usual = renderer.getPeerInstance(context, NAME, -1);
    }

    @Override
    public ImageData filter(
            Effect effect, RenderState state, BaseTransform transform, Rectangle clip, ImageData... inputs) {
        Rectangle bounds = inputs[0].getUntransformedBounds();
        Rectangle result = effect.getResultBounds(transform, clip, inputs);
        boolean isPlain = ((Blend) effect).getOpacity() == 1
                && inputs[0].getTransform().isIdentity()
                && inputs[1].getTransform().isIdentity()
                && bounds.equals(inputs[1].getUntransformedBounds())
                && bounds.contains(result);
        if (!isPlain) {
            return usual.filter(effect, state, transform, clip, inputs);
        }
        HeapImage mask = (HeapImage) inputs[0].getUntransformedImage();
        HeapImage picture = (HeapImage) inputs[1].getUntransformedImage();
        HeapImage cut = (HeapImage) getRenderer().getCompatibleImage(result.width, result.height);
        int[] maskPixels = mask.getPixelArray();
        int[] picturePixels = picture.getPixelArray();
        int[] cutPixels = cut.getPixelArray();
        int left = result.x - bounds.x;
        int top = result.y - bounds.y;
        for (int y = 0; y < result.height; y++) {
            int inMask = (top + y) * mask.getScanlineStride() + left;
            int inPicture = (top + y) * picture.getScanlineStride() + left;
            int inCut = y * cut.getScanlineStride();
            int x = 0;
            while (x < result.width) {
                int run = runAt(maskPixels, inMask + x, inMask + result.width);
                int alpha = maskPixels[inMask + x] >>> 24;
                if (alpha == 0xff) {
                    System.arraycopy(picturePixels, inPicture + x, cutPixels, inCut + x, run);
                } else if (alpha > 0) {
                    for (int at = x; at < x + run; at++) {
                        cutPixels[inCut + at] = fade(picturePixels[inPicture + at], alpha);
                    }
                }
                x += run;
            }
        }
        return new ImageData(getFilterContext(), cut, result);
    }

    /** How many pixels in a row are alike. */
    private static int runAt(int[] pixels, int start, int end) {
        int last = Arrays.mismatch(pixels, start, end - 1, pixels, start + 1, end);
        return last < 0 ? end - start : last + 1;
    }

    private static int fade(int argb, int alpha) {

        int faded = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            faded |= (((argb >>> shift) & 0xff) * alpha / 0xff) << shift;
        }
        return faded;
    }
}
