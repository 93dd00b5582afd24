// The labels of a graticule go straight onto the canvas, since a feature would go through the user projection.
import { asColorLike } from 'ol/colorlike.js';
import { containsCoordinate, type Extent } from 'ol/extent.js';
import type { FrameState } from 'ol/Map.js';
import type RenderEvent from 'ol/render/Event.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Text from 'ol/style/Text.js';
import { apply } from 'ol/transform.js';
import { placeLabels, type Screen } from '../../shared/graticule/labels.js';
import type { GraticuleLine } from '../../shared/graticule/lines.js';
import type { GraticuleFormat } from '../../shared/graticule/text.js';

const FONT = '11px sans-serif';

export const defaultLabelStyle = () =>
  new Text({
    font: FONT,
    fill: new Fill({ color: '#333' }),
    stroke: new Stroke({ color: 'rgba(255, 255, 255, 0.85)', width: 3 }),
  });

function screenOf({ size, coordinateToPixelTransform }: FrameState, context: CanvasRenderingContext2D): Screen {
  return {
    size: [size[0], size[1]],
    pixelOf: ([x, y]) => apply(coordinateToPixelTransform, [x, y]) as [number, number],
    measure(text) {
      const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText(text);
      return [width, fontBoundingBoxAscent + fontBoundingBoxDescent];
    },
  };
}

/** Leaves out those beyond `limit`, which is in the view's coordinates. */
export function drawLabels(
  event: RenderEvent,
  { lines, limit }: { lines: readonly GraticuleLine[]; limit?: Extent },
  format: GraticuleFormat,
  style: Text,
): void {
  const frameState = event.frameState!;
  const context = event.context as CanvasRenderingContext2D;
  const [fill, stroke] = [style.getFill(), style.getStroke()];
  const [a, b, c, d, e, f] = event.inversePixelTransform!;
  context.save();
  context.transform(a, b, c, d, e, f);
  // OpenLayers fades a layer's features, but not what is drawn after them.
  context.globalAlpha = frameState.layerStatesArray[frameState.layerIndex].opacity;
  context.font = style.getFont() ?? FONT;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = stroke?.getWidth() ?? 1;
  context.setLineDash([]);
  context.fillStyle = asColorLike(fill?.getColor() ?? null) ?? 'transparent';
  context.strokeStyle = asColorLike(stroke?.getColor() ?? null) ?? 'transparent';
  for (const { text, centre } of placeLabels(lines, screenOf(frameState, context), format)) {
    if (limit && !containsCoordinate(limit, apply(frameState.pixelToCoordinateTransform, [...centre]))) continue;
    context.strokeText(text, ...centre);
    context.fillText(text, ...centre);
  }
  context.restore();
}
