package dev.listwright.ui.kit;

import com.sun.javafx.geom.Rectangle;
import com.sun.javafx.geom.transform.BaseTransform;
import com.sun.scenario.effect.Effect;
import com.sun.scenario.effect.FilterContext;
import com.sun.scenario.effect.ImageData;
import com.sun.scenario.effect.impl.EffectPeer;
import com.sun.scenario.effect.impl.HeapImage;
import com.sun.scenario.effect.impl.Renderer;
import com.sun.scenario.effect.impl.state.LinearConvolveRenderState;
import com.sun.scenario.effect.impl.state.LinearConvolveRenderState.PassType;
import java.util.stream.IntStream;

/** Blurs a shadow as JavaFX does, but only once for each run of lines that are alike. Away from a box's corners, all are. */
final class ShadowPeer extends EffectPeer<LinearConvolveRenderState> {
    static final String NAME = "LinearConvolveShadow";

    private final EffectPeer<LinearConvolveRenderState> usual;

    @SuppressWarnings("unchecked") // JavaFX gives a raw type.
    ShadowPeer(FilterContext context, Renderer renderer) {
        super(context, renderer, NAME);
        usual = renderer.getPeerInstance(context, NAME, -1);
    }

    /** A picture as lines: its rows in one pass, and its columns in the other. */
    private record Lines(HeapImage image, Rectangle bounds, boolean across) {
        int count() {
            return across ? bounds.height : bounds.width;
        }

        int length() {
            return across ? bounds.width : bounds.height;
        }

        int step() {
            return across ? 1 : image.getScanlineStride();
        }

        int startOf(int line) {
            return across ? line * image.getScanlineStride() : line;
        }
    }

    @Override
    public ImageData filter(
            Effect effect,
            LinearConvolveRenderState state,
            BaseTransform transform,
            Rectangle clip,
            ImageData... inputs) {
        Rectangle given = inputs[0].getUntransformedBounds();
        Rectangle whole = state.getPassResultBounds(given, null);
        Rectangle result = state.getPassResultBounds(given, clip);
        if (state.getPassType() == PassType.GENERAL_VECTOR
                || !inputs[0].getTransform().isIdentity()
                || !result.contains(whole.x, whole.y)) {
            return usual.filter(effect, state, transform, clip, inputs);
        }
        float[] weights = new float[state.getPassKernelSize()];
        state.getPassWeights().get(weights);
        boolean across = state.getPassType() == PassType.HORIZONTAL_CENTERED;
        HeapImage source = (HeapImage) inputs[0].getUntransformedImage();
        HeapImage target = (HeapImage) getRenderer().getCompatibleImage(result.width, result.height);
        blur(
                new Lines(source, new Rectangle(source.getPhysicalWidth(), source.getPhysicalHeight()), across),
                new Lines(target, result, across),
                weights,
                shades(state.getPassShadowColorComponents()));
        return new ImageData(getFilterContext(), target, result);
    }

    private static void blur(Lines source, Lines target, float[] weights, int[] shades) {
        int[] sourcePixels = source.image().getPixelArray();
        int[] targetPixels = target.image().getPixelArray();
        int sourceStep = source.step();
        int targetStep = target.step();
        int length = Math.min(source.length(), target.length());
        int margin = weights.length - 1;
        int[] alphas = new int[margin + target.length()];
        int[] blurred = new int[target.length()];
        for (int line = 0; line < Math.min(source.count(), target.count()); line++) {
            int start = source.startOf(line);
            boolean differs = false;
            for (int at = 0; at < length; at++) {
                int alpha = sourcePixels[start + at * sourceStep] >>> 24;
                differs |= alpha != alphas[margin + at];
                alphas[margin + at] = alpha;
            }
            if (differs) {
                blurLine(alphas, weights, shades, blurred);
            }
            start = target.startOf(line);
            for (int at = 0; at < blurred.length; at++) {
                targetPixels[start + at * targetStep] = blurred[at];
            }
        }
    }

    /** Within a flat stretch that is longer than the weights, each pixel is as the one before. */
    private static void blurLine(int[] alphas, float[] weights, int[] shades, int[] blurred) {
        int flat = 0;
        for (int at = 0; at < blurred.length; at++) {
            int newest = at + weights.length - 1;
            flat = at > 0 && alphas[newest] == alphas[newest - 1] ? flat + 1 : 0;
            if (flat >= weights.length) {
                blurred[at] = blurred[at - 1];
            } else {
                float sum = 0;
                for (int index = 0; index < weights.length; index++) {
                    sum += alphas[at + index] * weights[index];
                }
                blurred[at] = shades[Math.min(shades.length - 1, Math.round(sum))];
            }
        }
    }

    /** The shadow's colour at each strength, from its red, green, blue and alpha. */
    private static int[] shades(float[] colour) {
        return IntStream.range(0, 256)
                .map(alpha -> ((int) (colour[3] * alpha) << 24)
                        | ((int) (colour[0] * alpha) << 16)
                        | ((int) (colour[1] * alpha) << 8)
                        | (int) (colour[2] * alpha))
                .toArray();
    }
}
