// Looks at re-cut vector tiles as a renderer would.
import { decodeTile } from './vector-tiles.js';

/** As a share of a tile of 512 pixels. */
export const PIXEL = 1 / 512;

/** The tile that holds a point of the map, and the point in shares of that tile. */
export function locate({ origin, width }, z, [x, y]) {
  const [across, down] = [(x - origin[0]) / width, (origin[1] - y) / width].map((share) => share * 2 ** z);
  return {
    tile: [z, Math.floor(across), Math.floor(down)],
    at: [across - Math.floor(across), down - Math.floor(down)],
  };
}

/** The reverse of `locate`. */
export const pointOf = ({ origin, width }, [z, x, y], [across, down]) => [
  origin[0] + ((x + across) * width) / 2 ** z,
  origin[1] - ((y + down) * width) / 2 ** z,
];

export const layersOf = async (warped, tile) => decodeTile(await warped.getTile(...tile));

export const tilesAt = (z) => Array.from({ length: 4 ** z }, (_, k) => [z, k % 2 ** z, Math.floor(k / 2 ** z)]);

export const edgesOf = (features = []) =>
  features.flatMap(({ parts }) => parts.flatMap((part) => part.slice(1).map((end, k) => [part[k], end])));

/** How often translucent polygons cover a point: outer rings count 1 and holes −1, if they wind as they should. */
export function coatsAt(features, [x, y]) {
  let coats = 0;
  for (const [[x0, y0], [x1, y1]] of edgesOf(features))
    if (y0 > y !== y1 > y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) < x) coats += y0 > y1 ? 1 : -1;
  return coats;
}

export const areaOf = (ring) => ring.slice(1).reduce((sum, [x, y], k) => sum + ring[k][0] * y - x * ring[k][1], 0) / 2;

export function distanceTo(edges, [x, y]) {
  let least = Infinity;
  for (const [[x0, y0], [x1, y1]] of edges) {
    const [dx, dy] = [x1 - x0, y1 - y0];
    const share = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, Math.hypot(x - x0 - share * dx, y - y0 - share * dy));
  }
  return least;
}

/** The middles of the edges that a stroke would show within the tile. */
export const strokesOf = (features) =>
  edgesOf(features)
    .map(([start, end]) => [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2])
    .filter((middle) => middle.every((share) => share > -4 * PIXEL && share < 1 + 4 * PIXEL));

/** A source that notes what it is asked for. */
export function noting(getTile, more = {}) {
  const asked = [];
  return { asked, ...more, getTile: (z, x, y, signal) => (asked.push([z, x, y]), getTile(z, x, y, signal)) };
}
