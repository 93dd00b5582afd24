// For a map library that asks for one tile at a time, and does not tell what is in view.
import type { Crs, Extent } from '../../../src/running.js';
import { withoutGhosts, type Locate } from '../../../src/warp/index.js';
import { MapTile } from './map-tile.js';
import { createCanvas } from './picture.js';
import type { SuppliedSource } from './supply.js';
import { Warper } from './warper.js';

/** From the pixels of a square canvas that covers an extent. */
export function overExtent(locate: Locate, [minX, minY, maxX, maxY]: Extent, side: number): Locate {
  return (x, y) => locate(minX + (x / side) * (maxX - minX), maxY - (y / side) * (maxY - minY));
}

/**
 * Paints an extent of a map in `crs` on a new square canvas, from the level that suits that tile. A source tile that
 * fails leaves a gap, and its error is listed for one of the tiles that need it. It fails only when it is aborted.
 */
export function paintTile(
  source: SuppliedSource,
  { crs, extent, side, signal }: { crs: Crs; extent: Extent; side: number; signal?: AbortSignal },
): Promise<{ canvas: HTMLCanvasElement; errors: Error[] }> {
  return new Promise((painted, aborted) => {
    signal?.throwIfAborted();
    const [canvas, errors] = [createCanvas(side, side), [] as Error[]];
    const tile = new MapTile({
      canvas,
      locatorFor: () => overExtent(withoutGhosts(crs, source.crs), extent, side),
      onError: (error) => errors.push(error),
      onPaint: (isWhole) => isWhole && painted({ canvas, errors }),
    });
    const warper = new Warper(source);
    warper.show(0, { corners: new Map([[tile, [-side / 2, -side / 2]]]), size: [side, side] });
    signal?.addEventListener('abort', () => {
      warper.drop(tile);
      aborted(signal.reason);
    });
  });
}
