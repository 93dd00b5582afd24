// How many degrees lie between the lines of a graticule.
import type { Extent, Transform } from '../../../src/running.js';

/** In arc-seconds. */
const INTERVALS = [1, 2, 5, 10, 15, 30]
  .flatMap((count) => [count, 60 * count, 3600 * count])
  .sort((one, other) => one - other);
const MOST_LINES = 100;
const SAMPLES_A_SIDE = 6;

const median = (values: number[]) => values.sort((one, other) => one - other)[values.length >> 1] ?? 0;

/** How fast longitude and latitude change across a pixel, at a typical point of the part of `extent` that is on the map. */
export function degreesPerPixel(fromLonLat: Transform, [minX, minY, maxX, maxY]: Extent, resolution: number) {
  const shares = Array.from({ length: SAMPLES_A_SIDE }, (_, k) => (k + 0.5) / SAMPLES_A_SIDE);
  const points = shares.flatMap((across) =>
    shares.map((up) => [minX + across * (maxX - minX), minY + up * (maxY - minY)]),
  );
  const shortWay = (degrees: number) => degrees - 360 * Math.round(degrees / 360);
  const gradients = points
    .map(([x, y]) => {
      const here = fromLonLat.inverse([x, y]);
      const right = fromLonLat.inverse([x + resolution, y]);
      const above = fromLonLat.inverse([x, y + resolution]);
      return [0, 1].map((k) => Math.hypot(shortWay(right[k] - here[k]), shortWay(above[k] - here[k])));
    })
    .filter((gradient) => gradient.every(Number.isFinite));
  return {
    longitude: median(gradients.map(([longitude]) => longitude)),
    latitude: median(gradients.map(([, latitude]) => latitude)),
  };
}

/** The least round number of degrees that is at least `wanted`, and does not cut `span` into too many lines. */
export function intervalFor(span: number, wanted: number): number {
  const least = 3600 * Math.max(wanted, span / MOST_LINES);
  return (INTERVALS.find((seconds) => seconds >= least) ?? INTERVALS.at(-1)!) / 3600;
}

export function multiples(min: number, max: number, interval: number): number[] {
  // Counted in arc-seconds, so that whole degrees come out exact. A line on the edge is kept despite rounding.
  const seconds = Math.round(3600 * interval);
  const first = Math.ceil(min / interval - 1e-6);
  const last = Math.floor(max / interval + 1e-6);
  return Array.from({ length: last - first + 1 }, (_, k) => ((first + k) * seconds) / 3600);
}
