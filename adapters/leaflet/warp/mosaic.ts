// Chooses the source tiles for a mesh, and paints it from them. It never reads a pixel, so it needs no CORS.
import type { Cell } from './mesh.js';

export interface SourceGrid {
  /** Tiles across the world at zoom 0; there is one row. */
  period: number;
  tileSize: number;
  maxZoom: number;
}

export interface Mosaic {
  zoom: number;
  /** The first column and row, and how many. Columns may run past either side of the world. */
  left: number;
  top: number;
  columns: number;
  rows: number;
  /** The tiles that some cell touches. */
  tiles: [column: number, row: number][];
  cells: Cell[];
}

/** For one map tile. Around a pole, where every longitude is needed, this is what sets the source zoom. */
const MOST_TILES = 25;

function layOut(cells: Cell[], zoom: number, { tileSize }: SourceGrid): Mosaic | undefined {
  const count = 2 ** zoom;
  // One more source pixel all round, which smoothing draws on.
  const reach = (size: number, one: number, other: number) =>
    (size / 2) * (Math.abs(one) + Math.abs(other)) * count + 1 / tileSize;
  const spans = cells
    .map(({ size, u, v, ux, vx, uy, vy }) => {
      const [across, down] = [reach(size, ux, uy), reach(size, vx, vy)];
      return [
        u * count - across,
        Math.max(0, v * count - down),
        u * count + across,
        Math.min(count - 1, v * count + down),
      ].map(Math.floor);
    })
    .filter(([, first, , last]) => first <= last);
  const [left, top, right, bottom] = [0, 1, 2, 3].map((k) =>
    spans.reduce((side, span) => (k < 2 ? Math.min : Math.max)(side, span[k]), k < 2 ? Infinity : -Infinity),
  );
  if (!spans.length) return { zoom, left: 0, top: 0, columns: 0, rows: 0, tiles: [], cells };
  const [columns, rows] = [right - left + 1, bottom - top + 1];
  if (zoom > 0 && columns * rows > MOST_TILES) return undefined;
  const tiles: Mosaic['tiles'] = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      if (spans.some(([west, north, east, south]) => column >= west && column <= east && row >= north && row <= south))
        tiles.push([column, row]);
    }
  }
  return { zoom, left, top, columns, rows, tiles, cells };
}

/** The zoom whose pixels are nearest in size to the map's over this tile, or a coarser one if that takes too many. */
export function planMosaic(mesh: Cell[], source: SourceGrid): Mosaic {
  const { period, tileSize, maxZoom } = source;
  const reference = mesh[mesh.length >> 1]?.u;
  const cells = mesh.map((cell) => ({ ...cell, u: cell.u - period * Math.round((cell.u - reference) / period) }));
  let [weights, zooms] = [0, 0];
  for (const { size, ux, vx, uy, vy } of cells) {
    weights += size * size;
    zooms -= size * size * Math.log2(tileSize * Math.sqrt(Math.abs(ux * vy - uy * vx)));
  }
  for (let zoom = Math.max(0, Math.min(maxZoom, Math.round(zooms / weights) || 0)); ; zoom--) {
    const mosaic = layOut(cells, zoom, source);
    if (mosaic) return mosaic;
  }
}

/** `images` are those of the mosaic's tiles; a missing one leaves a gap. */
export function paint(
  canvas: HTMLCanvasElement,
  mosaic: Mosaic,
  images: (HTMLImageElement | undefined)[],
  tileSize: number,
): void {
  if (!images.some(Boolean)) return;
  // One sheet for all the tiles, and cells on whole pixels, leave no edge for antialiasing to make a seam of.
  const sheet = Object.assign(document.createElement('canvas'), {
    width: mosaic.columns * tileSize,
    height: mosaic.rows * tileSize,
  });
  const sheetContext = sheet.getContext('2d')!;
  mosaic.tiles.forEach(([column, row], k) => {
    if (images[k])
      sheetContext.drawImage(
        images[k],
        (column - mosaic.left) * tileSize,
        (row - mosaic.top) * tileSize,
        tileSize,
        tileSize,
      );
  });
  const context = canvas.getContext('2d')!;
  const pattern = context.createPattern(sheet, 'no-repeat')!;
  const scale = 2 ** mosaic.zoom * tileSize;
  context.fillStyle = pattern;
  for (const { x, y, size, u, v, ux, vx, uy, vy } of mosaic.cells) {
    const perPixel = 1 / (scale * (ux * vy - uy * vx));
    const [a, b, c, d] = [vy * perPixel, -vx * perPixel, -uy * perPixel, ux * perPixel];
    const [sheetX, sheetY] = [u * scale - mosaic.left * tileSize, v * scale - mosaic.top * tileSize];
    pattern.setTransform({
      a,
      b,
      c,
      d,
      e: x + size / 2 - a * sheetX - c * sheetY,
      f: y + size / 2 - b * sheetX - d * sheetY,
    });
    context.fillRect(x, y, size, size);
  }
}
