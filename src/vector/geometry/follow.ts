// The image of a path, with positions added where its edges curve. It is `densify` of src/transform for flat arrays,
// which go through the steps a block at a time.
import { refuse } from '../../definition/errors.js';
import { clamp, nearestTurn } from '../../math/angles.js';
import { BLOCK_SIZE, isFinitePoint, newPoints } from '../../math/points.js';
import type { Step } from '../../math/steps.js';

import type { Path } from './paths.js';

export interface Mapping {
  step: Step;
  /** How far an edge's image may stray from a straight line. */
  tolerance: number;
  /** A longer edge is divided in any case, since the middle of an S lies on its chord. */
  longest: number;
  /** A shorter edge is taken to stay straight. */
  shortest: number;
  /** The images are degrees. Their longitudes are unwrapped, and it is they that `shortest` measures. */
  givesDegrees: boolean;
}

/** This ends the search at a singular point. */
const MOST_HALVINGS = 16;

/** Of one path, about 80 MB. */
const MOST_ORDINATES = 1e7;

const points = newPoints(BLOCK_SIZE);

/** Replaces each position by its image, which may be NaN. */
function mapInPlace(path: Path, step: Step): Path {
  const { x, y, z } = points;
  for (let start = 0; start < path.length; start += 2 * BLOCK_SIZE) {
    const count = Math.min(BLOCK_SIZE, (path.length - start) / 2);
    for (let i = 0; i < count; i++) {
      x[i] = path[start + 2 * i];
      y[i] = path[start + 2 * i + 1];
      z[i] = 0;
    }
    points.count = count;
    step(points);
    for (let i = 0; i < count; i++) {
      path[start + 2 * i] = x[i];
      path[start + 2 * i + 1] = y[i];
    }
  }
  return path;
}

export const imagesOf = (path: Path, step: Step) => mapInPlace(path.slice(), step);

/** Of the edge that ends at `k`, by way of the axes. */
const spanAt = (path: Path, k: number) => Math.abs(path[k] - path[k - 2]) + Math.abs(path[k + 1] - path[k - 1]);

function isEverySpanWithin(path: Path, limit: number): boolean {
  for (let k = 2; k < path.length; k += 2) if (!(spanAt(path, k) <= limit)) return false;
  return true;
}

function isFinitePath(path: Path): boolean {
  for (let k = 0; k < path.length; k++) if (!Number.isFinite(path[k])) return false;
  return true;
}

/** How far a point is from the edge that ends at `k`. */
function strayingOf(x: number, y: number, path: Path, k: number): number {
  const [dx, dy] = [path[k] - path[k - 2], path[k + 1] - path[k - 1]];
  const [fromX, fromY] = [x - path[k - 2], y - path[k - 1]];
  const share = clamp((fromX * dx + fromY * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.sqrt((fromX - share * dx) ** 2 + (fromY - share * dy) ** 2);
}

function checkSize(path: Path): void {
  if (path.length > MOST_ORDINATES)
    refuse(
      'too-large',
      `Following the curves of one feature would take over ${MOST_ORDINATES / 2e6} million positions`,
    );
}

function divided(path: Path, longest: number): Path {
  if (isEverySpanWithin(path, longest)) return path;
  const result = path.slice(0, 2);
  for (let k = 2; k < path.length; k += 2) {
    const count = Math.ceil(spanAt(path, k) / longest);
    for (let n = 1; n < count; n++)
      result.push(
        path[k - 2] + (n / count) * (path[k] - path[k - 2]),
        path[k - 1] + (n / count) * (path[k + 1] - path[k - 1]),
      );
    result.push(path[k], path[k + 1]);
    checkSize(result);
  }
  return result;
}

/** A position, and then its image. */
type Pair = [x: number, y: number, imageX: number, imageY: number];

const hasImage = (pair: Pair) => isFinitePoint(pair[2], pair[3]);

/** Adds the images that are needed between two positions. */
function fill(result: Path, start: Pair, end: Pair, mapping: Mapping, halvingsLeft: number): void {
  if (!halvingsLeft || !(hasImage(start) || hasImage(end))) return;
  const [x, y] = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
  const image = mapInPlace([x, y], mapping.step);
  if (mapping.givesDegrees && hasImage(start)) image[0] = nearestTurn(image[0], start[2]);
  if (strayingOf(image[0], image[1], [start[2], start[3], end[2], end[3]], 2) <= mapping.tolerance) return;
  const middle: Pair = [x, y, image[0], image[1]];
  fill(result, start, middle, mapping, halvingsLeft - 1);
  if (hasImage(middle)) result.push(image[0], image[1]);
  fill(result, middle, end, mapping, halvingsLeft - 1);
}

function unwrap(places: Path): void {
  let previous = NaN;
  for (let k = 0; k < places.length; k += 2) {
    if (Math.abs(places[k] - previous) > 180) places[k] = nearestTurn(places[k], previous);
    if (!Number.isNaN(places[k])) previous = places[k];
  }
}

/** The images of the middles of the edges that are long enough to bend, and the indexes at which those edges end. */
function middlesOf(path: Path, measured: Path, { step, shortest }: Mapping) {
  const ends: number[] = [];
  const middles: Path = [];
  for (let k = 2; k < path.length; k += 2) {
    if (spanAt(measured, k) <= shortest) continue;
    ends.push(k);
    middles.push((path[k - 2] + path[k]) / 2, (path[k - 1] + path[k + 1]) / 2);
  }
  return { ends, middles: mapInPlace(middles, step) };
}

/** Positions that have no image are left out. */
export function follow(given: Path, mapping: Mapping): Path {
  const { step, longest, tolerance, givesDegrees } = mapping;
  const path = divided(given, longest);
  const images = imagesOf(path, step);
  if (givesDegrees) unwrap(images);
  // Most edges are straight enough, as their middles tell. Only the others are searched one by one.
  const { ends, middles } = middlesOf(path, givesDegrees ? images : path, mapping);
  const bent = ends.filter((k, n) => !(strayingOf(middles[2 * n], middles[2 * n + 1], images, k) <= tolerance));
  if (!bent.length && isFinitePath(images)) return images;

  const pairAt = (k: number): Pair => [path[k], path[k + 1], images[k], images[k + 1]];
  const result: Path = [];
  for (let k = 0, n = 0; k < path.length; k += 2) {
    if (n < bent.length && k === bent[n]) {
      fill(result, pairAt(k - 2), pairAt(k), mapping, MOST_HALVINGS);
      checkSize(result);
      n++;
    }
    if (isFinitePoint(images[k], images[k + 1])) result.push(images[k], images[k + 1]);
  }
  return result;
}

/** The same for a mapping that never fails, and a path that is needed no more. Most are mapped where they are. */
export function followInPlace(path: Path, mapping: Mapping): Path {
  return isEverySpanWithin(path, mapping.shortest) ? mapInPlace(path, mapping.step) : follow(path, mapping);
}
