// A new tile from the source tiles under it: each layer is gathered, drawn, clipped and written.
import { PbfWriter } from 'pbf';
import type { Extent } from '../math/points.js';
import type { Cover } from './cover.js';
import type { Drawing } from './drawing.js';
import { clipLine } from './geometry/clip.js';
import { nestInto } from './geometry/nest.js';
import { areaOf, isWithin, round, sizeOf, type Path } from './geometry/paths.js';
import { outlineWithin, stitch } from './geometry/stitch.js';
import type { Cell } from './mosaic/cell.js';
import { gather } from './mosaic/gather.js';
import { mergeOrders } from './mosaic/order.js';
import type { Gathered } from './mosaic/pieces.js';
import { LINE, POINT } from './mvt/tile.js';
import { EXTENT, layerWriter } from './mvt/write.js';
import { simpleImageOf } from './simple-parts.js';
import { inStints, type Work } from './slices.js';

/** How far lines and polygons run on past a new tile, so that its sides are not stroked: 8 pixels of 512. */
export const BUFFER = 64;

const BUFFERED: Extent = [-BUFFER, -BUFFER, EXTENT + BUFFER, EXTENT + BUFFER];

/** Bytes. Enough for most tiles, so that the writer seldom has to grow. */
const FIRST_ROOM = 2 ** 16;

/** Only within the tile itself, so that it is in one tile alone. A feature's points are one path. */
function drawPoint(result: Path[], [x, y]: Path, drawing: Drawing): void {
  const image = drawing.point(x, y);
  if (image?.every((value) => value >= 0 && value < EXTENT))
    (result[0] ??= []).push(...image.map((value) => Math.min(EXTENT - 1, Math.round(value))));
}

function drawLine(result: Path[], line: Path, drawing: Drawing): void {
  for (const image of drawing.line(line)) {
    if (!isWithin(image, BUFFERED)) {
      for (const run of clipLine(image, BUFFERED)) if (round(run).length > 2) result.push(run);
    } else if (round(image).length > 2) result.push(image);
  }
}

function drawShape(result: Path[], shape: Path[], drawing: Drawing): void {
  const image = drawing.shape(shape);
  const isUncut = image.every((ring) => isWithin(ring, BUFFERED));
  nestInto(result, isUncut ? image : stitch([outlineWithin(image, BUFFERED)]));
}

/** Tells how many ordinates it took. */
function drawSimpleParts(result: Path[], { feature: { type }, from, simple }: Gathered, drawing: Drawing): number {
  let ordinates = 0;
  for (const part of simple) {
    ordinates += part.end - part.start;
    const image = drawing.direct && simpleImageOf(from, part, drawing.direct, BUFFERED);
    if (type === LINE) {
      if (!image) drawLine(result, from.pathOf(part), drawing);
      else if (image.length > 2) result.push(image);
    } else if (image && areaOf(image) > 0) result.push(image);
    // A ring that has turned over may be a mirror's doing.
    else if (!image || areaOf(image) < 0) drawShape(result, [from.pathOf(part)], drawing);
  }
  return ordinates;
}

function* writeLayer(name: string, features: Gathered[], drawing: Drawing, pbf: PbfWriter): Work {
  const writer = layerWriter(name, pbf);
  yield* inStints(features, (gathered) => {
    const { feature, more, paths, shapes } = gathered;
    const drawn: Path[] = [];
    let steps = feature.tagsEnd - feature.tagsStart;
    if (feature.type === POINT) paths?.forEach((point) => drawPoint(drawn, point, drawing));
    else {
      steps += drawSimpleParts(drawn, gathered, drawing);
      more?.forEach((member) => (steps += drawSimpleParts(drawn, member, drawing)));
      paths?.forEach((line) => drawLine(drawn, line, drawing));
      shapes?.forEach((shape) => drawShape(drawn, shape, drawing));
    }
    if (drawn.length) writer.add({ feature, paths: drawn });
    return steps + (paths || shapes ? sizeOf(drawn) : 0);
  });
  writer.finish();
}

export function* recut(cells: Cell[], cover: Cover, drawing: Drawing): Work<Uint8Array<ArrayBuffer>> {
  const pbf = new PbfWriter(new Uint8Array(FIRST_ROOM));
  for (const name of mergeOrders(cells.map(({ tile }) => tile.layers.map((layer) => layer.name))))
    yield* writeLayer(name, yield* gather(name, cells, cover), drawing, pbf);
  return pbf.finish().slice();
}
