// A new tile from the source tiles under it: each layer is gathered, drawn, clipped and written.
import { PbfWriter } from 'pbf';
import type { Extent } from '../math/points.js';
import type { Cover } from './cover.js';
import type { Drawing } from './drawing.js';
import { clipLine } from './geometry/clip.js';
import { nestInto } from './geometry/nest.js';
import { isWithin, round, type Path } from './geometry/paths.js';
import { outlineWithin, stitch } from './geometry/stitch.js';
import { pathOf, type Cell } from './mosaic/cell.js';
import { gather } from './mosaic/gather.js';
import { mergeOrders } from './mosaic/order.js';
import type { Gathered } from './mosaic/pieces.js';
import { LINE, POINT } from './mvt/tile.js';
import { EXTENT, layerWriter } from './mvt/write.js';
import { stints, type Work } from './slices.js';

/** How far lines and polygons run on past a new tile, so that its sides are not stroked: 8 pixels of 512. */
export const BUFFER = 64;

const BUFFERED: Extent = [-BUFFER, -BUFFER, EXTENT + BUFFER, EXTENT + BUFFER];

/** Those within the tile itself, so that each is in one tile alone. */
function drawPoints(result: Path[], points: Path, drawing: Drawing): void {
  const drawn: Path = [];
  for (let k = 0; k < points.length; k += 2) {
    const image = drawing.point(points[k], points[k + 1]);
    if (image?.every((value) => value >= 0 && value < EXTENT))
      drawn.push(...image.map((value) => Math.min(EXTENT - 1, Math.round(value))));
  }
  if (drawn.length) result.push(drawn);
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

function* writeLayer(name: string, features: Gathered[], drawing: Drawing, pbf: PbfWriter): Work {
  const writer = layerWriter(name, pbf);
  const isStintOver = stints();
  for (const { feature, uncut, paths, shapes } of features) {
    const drawn: Path[] = [];
    for (const { cell, extent, parts } of uncut) {
      for (let k = 0; k < parts.length; k++) {
        const path = pathOf(cell, parts[k], extent);
        if (isStintOver(path.length)) yield;
        if (feature.type === LINE) drawLine(drawn, path, drawing);
        else drawShape(drawn, [path], drawing);
      }
    }
    for (const path of paths) {
      if (isStintOver(path.length + feature.tags.length)) yield;
      if (feature.type === POINT) drawPoints(drawn, path, drawing);
      else drawLine(drawn, path, drawing);
    }
    for (const shape of shapes) {
      if (isStintOver(shape.reduce((sum, ring) => sum + ring.length, 0))) yield;
      drawShape(drawn, shape, drawing);
    }
    if (drawn.length) writer.add({ feature, paths: drawn });
  }
  writer.finish();
}

export function* recut(cells: Cell[], cover: Cover, drawing: Drawing): Work<Uint8Array<ArrayBuffer>> {
  const pbf = new PbfWriter();
  for (const name of mergeOrders(cells.map(({ tile }) => tile.layers.map((layer) => layer.name))))
    yield* writeLayer(name, yield* gather(name, cells, cover), drawing, pbf);
  return pbf.finish().slice();
}
