import { resolve } from '../crs/crs.js';
import { untilAborted } from '../definition/abort.js';
import { CrsError } from '../definition/errors.js';
import { asCrs, type CrsOrCode } from '../running.js';
import { modulo, type Cover } from './cover.js';
import { drawingOf } from './drawing.js';
import { gridOf, sourceOf, squareOf, type Square } from './grid.js';
import { cellOf, type Cell } from './mosaic/cell.js';
import { checkedBounds, planner } from './plan.js';
import { recut } from './recut.js';
import { inSlices, type Work } from './slices.js';
import { tileCache, type Address } from './source/cache.js';
import { DEEPEST_ZOOM, levelsOf } from './source/levels.js';
import { openSource } from './source/open.js';
import { targetOf } from './target.js';
import type { VectorTileInput, WarpedVectorTiles, WarpVectorOptions } from './types.js';

function addressesOf({ level: { zoom, columns, rows, bottomUp }, tiles }: Cover): Address[] {
  return tiles.map(({ column, row }) => [zoom, modulo(column, columns), bottomUp ? rows - 1 - row : row]);
}

/**
 * Re-cuts Mapbox Vector Tiles into the grid of a CRS, for any renderer to draw as they are. Lines and polygons that the
 * source's tiles cut are whole again, and what touches the edge of Web Mercator runs on to the pole.
 */
export async function warpVectorTiles(
  source: VectorTileInput,
  crs: CrsOrCode,
  givenOptions?: WarpVectorOptions,
): Promise<WarpedVectorTiles> {
  const options = { ...givenOptions };
  const { sourceGrid, onError } = options;
  const map = resolve(asCrs(crs).northUp());
  const first = gridOf(map, options);
  const { grid, plane } = sourceOf(options);
  const target = targetOf(map, plane);

  const opened = await openSource(source, options);
  const { minZoom = opened.minZoom, maxZoom = opened.maxZoom, scheme = opened.scheme } = options;
  const levels = levelsOf(grid, plane, { minZoom, maxZoom, scheme }, !sourceGrid);
  const givenBounds = options.bounds ?? opened.bounds;
  const bounds = givenBounds && checkedBounds(givenBounds);
  const { homeScale, plan } = planner(grid, levels, bounds, target);
  const borrow = tileCache(opened);
  const reported = new WeakSet<CrsError>();

  function report(error: CrsError): void {
    if (!onError) throw error;
    if (reported.has(error)) return;
    reported.add(error);
    onError(error);
  }

  function* draw(cells: Cell[], cover: Cover, square: Square): Work<Uint8Array<ArrayBuffer>> {
    return yield* recut(cells, cover, drawingOf(target, cover, square));
  }

  async function getTile(z: number, x: number, y: number, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
    signal?.throwIfAborted();
    const square = squareOf(first, z, x, y);
    const cover = plan(square);
    if (!cover) return new Uint8Array();
    const loan = borrow(addressesOf(cover));
    try {
      const cells: Cell[] = [];
      (await untilAborted(signal, () => Promise.all(loan.results))).forEach((tile, k) => {
        if (tile instanceof CrsError) report(tile);
        else cells.push(cellOf(tile, cover.tiles[k].column, cover.tiles[k].row, cover));
      });
      return await inSlices(draw(cells, cover, square), signal);
    } finally {
      loan.release();
    }
  }

  /** The zoom of the new grid, with its fraction, whose tiles are this wide on the source's plane. */
  const zoomFor = (width: number) => Math.log2((first.width * homeScale) / width);
  const wholeZoom = (zoom: number) => Math.max(0, Math.min(DEEPEST_ZOOM, zoom));
  const [coarsest, finest] = [levels[0], levels.at(-1)!];
  return {
    ...first,
    origin: [...first.origin],
    minZoom: coarsest.zoom ? wholeZoom(Math.round(zoomFor(coarsest.width))) : 0,
    maxZoom: wholeZoom(Math.ceil(zoomFor(finest.width) - 1e-6)),
    bounds,
    attribution: opened.attribution,
    vectorLayers: opened.vectorLayers,
    getTile,
  };
}
