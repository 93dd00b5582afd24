// Vector tiles. One that is read must be re-cut into a tile that another reader takes.
import { lookup } from '../../src/epsg/index.ts';
import { parseCrs } from '../../src/index.ts';
import { drawingOf } from '../../src/vector/drawing.ts';
import { gridOf, sourceOf, squareOf } from '../../src/vector/grid.ts';
import { cellOf } from '../../src/vector/mosaic/cell.ts';
import { readTile } from '../../src/vector/mvt/read.ts';
import { planner } from '../../src/vector/plan.ts';
import { recut } from '../../src/vector/recut.ts';
import { levelsOf } from '../../src/vector/source/levels.ts';
import { targetOf } from '../../src/vector/target.ts';
import { boxRing, decodeTile, rawTile } from '../../test/support/vector-tiles.ts';
import { areaOf } from '../../test/support/warped-tiles.ts';
import { unlessRefused } from './damage.js';

const BYTES = [0, 1, 2, 7, 9, 15, 0x12, 0x1a, 0x22, 0x7f, 0x80, 0xff];

const tags = { name: 'Île', rank: 3, area: 0.5, depth: -7, wet: true };
const sea = [boxRing(-64, -64, 4160, 4160), boxRing(500, 900, 1500, 4160).reverse(), boxRing(0, 0, 300, 300).reverse()];
const zigzag = Array.from({ length: 12 }, (_, k) => [400 * k - 64, 4096 * (k % 2) + 7 * k]);

/** Work that is meant to run in slices, in one go. */
function finish(work) {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

/** New tiles at a pole, a horizon, a tear and well inside a map, with the source tiles that they need. */
function viewsOf() {
  const { grid, plane } = sourceOf({});
  const levels = levelsOf(grid, plane, { maxZoom: 1 }, true);
  return [
    [lookup(3031), 1, 0, 1],
    [lookup(27572), 5, 16, 5],
    [parseCrs('+proj=ortho +lat_0=40 +lon_0=170 +datum=WGS84'), 1, 1, 0],
    [parseCrs('+proj=igh +datum=WGS84'), 0, 0, 0],
  ].map(([crs, ...tile]) => {
    const [target, square] = [targetOf(crs, plane), squareOf(gridOf(crs), ...tile)];
    const cover = planner(grid, levels, undefined, target).plan(square);
    return { cover, drawing: () => drawingOf(target, cover, square) };
  });
}

let views;

const withByte = (choose) => (given, random) => {
  const bytes = Buffer.from(given);
  const at = random.below(bytes.length);
  bytes[at] = choose(bytes[at], random);
  return bytes;
};

export const vectorTiles = {
  share: 0.02,
  seeds: () => [
    rawTile({ water: [{ type: 3, id: 1, tags, geometry: sea }] }),
    rawTile({
      road: [{ type: 2, tags: {}, geometry: [zigzag, zigzag.toReversed()] }],
      land: [{ type: 3, tags: {}, geometry: [[...zigzag, zigzag[0]]] }],
    }),
    rawTile({ place: [{ type: 1, id: 2 ** 40, tags, geometry: boxRing(0, 0, 256, 512) }] }, 512),
  ],
  damages: [
    withByte((_, { below }) => below(256)),
    withByte((_, { pick }) => pick(BYTES)),
    // This keeps the length of a number, so that the tile is often still read.
    ...Array(3).fill(withByte((byte, { below }) => byte ^ (1 << below(7)))),
    (bytes, { below }) => bytes.subarray(0, below(bytes.length)),
    (bytes, { pick }, seeds) => Buffer.concat([bytes, pick(seeds)]),
  ],
  read: (bytes) => finish(readTile(bytes, 'The tile')),
  check(tile, { pick }) {
    const { cover, drawing } = pick((views ??= viewsOf()));
    const cells = cover.tiles.map(({ column, row }) => cellOf(tile, column, row, cover));
    const bytes = unlessRefused(() => finish(recut(cells, cover, drawing())));
    for (const { type, parts } of Object.values(bytes ? decodeTile(bytes) : {}).flat()) {
      if (!parts.flat(2).every((share) => Math.abs(share - 0.5) < 0.52)) throw new Error('A position is off the tile');
      if (type === 2 && parts.some((line) => line.length < 2)) throw new Error('A line has no edge');
      if (type === 3 && !(areaOf(parts[0]) > 0)) throw new Error('A polygon starts with no outer ring');
    }
  },
  show: (bytes) => Buffer.from(bytes).toString('base64'),
};
