// On a map that repeats sideways, longitudes past ±180° belong on the next copy of the world. The core gives every
// place on the first, which turns a box from 170° to 190° inside out.
import type { Transform } from '../../../src/running.js';
import { wrapsAround } from '../../shared/extents.js';

export interface Repeats {
  /** Whether an x of the source lies beside its first world. */
  isBeyond(x: number): boolean;
  /** The copy of the target's x that continues from the edge which the source's x has passed. */
  continued(sourceX: number, targetX: number): number;
}

/** Undefined unless both CRSs repeat, the target over the extent that it was registered with. */
export function repeatsOf(transform: Transform, targetExtent = transform.target.extent): Repeats | undefined {
  const { source, target } = transform;
  if (!wrapsAround(target, targetExtent) || !wrapsAround(source, source.extent)) return undefined;
  const [minX, minY, maxX, maxY] = source.extent;
  const [sourceWidth, targetWidth] = [maxX - minX, targetExtent[2] - targetExtent[0]];
  // A degree inside each edge, since a datum shift may carry the edge itself to the other side of the map.
  const [west, east] = [minX + sourceWidth / 360, maxX - sourceWidth / 360].map((x) => ({
    sourceX: x,
    targetX: transform.forward([x, (minY + maxY) / 2])[0],
  }));
  return {
    isBeyond: (x) => x < minX || x > maxX,
    continued(sourceX, targetX) {
      const edge = sourceX < minX ? west : east;
      const expected = edge.targetX + ((sourceX - edge.sourceX) * targetWidth) / sourceWidth;
      return targetX + targetWidth * Math.round((expected - targetX) / targetWidth);
    },
  };
}
