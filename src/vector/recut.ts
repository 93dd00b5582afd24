// A new tile from the source tiles under it: each layer is gathered, drawn, clipped and written.
import { PbfWriter } from 'pbf';
import type { Extent } from '../math/points.js';
import type { Cover } from './cover.js';
import type { Drawing } from './drawing.js';
import { clipLine } from './geometry/clip.js';
import { nestInto } from './geometry/nest.js';
import { rounded, type Path } from './geometry/paths.js';
import { outlineWithin, stitch } from './geometry/stitch.js';
import type { Cell } from './mosaic/cell.js';
import { gather } from './mosaic/gather.js';
import { mergeOrders } from './mosaic/order.js';
import type { Gathered } from './mosaic/pieces.js';
import { POINT } from './mvt/tile.js';
import { EXTENT, layerWriter } from './mvt/write.js';
import type { Work } from './slices.js';

/** How far lines and polygons run on past a new tile, so that its sides are not stroked: 8 pixels of 512. */
export const BUFFER = 64;

const BUFFERED: Extent = [-BUFFER, -BUFFER, EXTENT + BUFFER, EXTENT + BUFFER];

/** The work between two looks at the clock, in ordinates. */
const STINT = 2000;

/** Those within the tile itself, so that each is in one tile alone. */
function drawPoints(points: Path, drawing: Drawing): Path[] {
  const drawn: Path = [];
  for (let k = 0; k < points.length; k += 2) {
    const image = drawing.point(points[k], points[k + 1]);
    if (image?.every((value) => value >= 0 && value < EXTENT))
      drawn.push(...image.map((value) => Math.min(EXTENT - 1, Math.round(value))));
  }
  return drawn.length ? [drawn] : [];
}

function drawLine(result: Path[], line: Path, drawing: Drawing): void {
  for (const image of drawing.line(line))
    for (const run of clipLine(image, BUFFERED)) {
      const path = rounded(run);
      if (path.length > 2) result.push(path);
    }
}

function drawShape(result: Path[], shape: Path[], drawing: Drawing): void {
  const outline = outlineWithin(drawing.shape(shape), BUFFERED);
  nestInto(result, outline.runs.length || outline.edges.length ? stitch([outline]) : outline.rings);
}

function* writeLayer(name: string, features: Gathered[], drawing: Drawing, pbf: PbfWriter): Work {
  const writer = layerWriter(name, pbf);
  let done = 0;
  const isStintOver = (ordinates: number) => (done += ordinates) > STINT && !(done = 0);
  for (const { feature, paths: given, shapes } of features) {
    let paths: Path[] = [];
    for (const path of given) {
      if (feature.type === POINT) paths = drawPoints(path, drawing);
      else drawLine(paths, path, drawing);
      if (isStintOver(path.length + feature.tags.length)) yield;
    }
    for (const shape of shapes) {
      drawShape(paths, shape, drawing);
      if (isStintOver(shape.reduce((sum, ring) => sum + ring.length, 0))) yield;
    }
    if (paths.length) writer.add({ feature, paths });
  }
  writer.finish();
}

export function* recut(cells: Cell[], cover: Cover, drawing: Drawing): Work<Uint8Array<ArrayBuffer>> {
  const pbf = new PbfWriter();
  for (const name of mergeOrders(cells.map(({ tile }) => tile.layers.map((layer) => layer.name))))
    yield* writeLayer(name, yield* gather(name, cells, cover), drawing, pbf);
  return pbf.finish().slice();
}
