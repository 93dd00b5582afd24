// Divides a map tile into squares over each of which the source only needs to be stretched and turned.
import type { Extent } from '../running.js';
import type { Source } from './source.js';
import type { Steps } from './steps.js';

/** A position on the source's plane. */
type Sample = [u: number, v: number];

/** A square of the tile's pixels. */
export interface Cell {
  x: number;
  y: number;
  size: number;
  /** The source position of the cell's centre, and its change per pixel along x and y. */
  u: number;
  v: number;
  ux: number;
  vx: number;
  uy: number;
  vy: number;
  /** A single pixel that no stretch fits, as on a pole or a horizon. It takes the colour at its centre. */
  isPoint: boolean;
}

const LARGEST = 64;
/** In pixels of the map. It is measured at nine points of a cell, so it is kept well under the half that is promised. */
const TOLERANCE = 0.3;
/** A cell this small with no sample on the map is taken to be off it. */
const SURELY_EMPTY = 16;

/** The nine samples of a cell, row by row, in half sides from its centre. */
const OFFSETS = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => [across, down]));
const [ABOVE, LEFT, CENTRE, RIGHT, BELOW] = [1, 3, 4, 5, 7];

const isPlace = ([u, v]: Sample) => Number.isFinite(u + v);
const change = (from: Sample, to: Sample, pixels: number): Sample => [
  (to[0] - from[0]) / pixels,
  (to[1] - from[1]) / pixels,
];

/** Moves the samples by whole worlds: the first place into the source's own copy, and the others next to it. */
function unwrapped(samples: Sample[], world: Source['world']): Sample[] {
  const anchor = [samples[CENTRE], ...samples].find(isPlace);
  if (!world || !anchor) return samples;
  const home = anchor[0] - world.width * Math.floor((anchor[0] - world.west) / world.width);
  return samples.map(([u, v]) => [u - world.width * Math.round((u - home) / world.width), v]);
}

/** Whether the source may show in a box of its plane, or in a copy of the box one world to either side. */
function meetsSource([minU, minV, maxU, maxV]: Extent, { coverage, world }: Source): boolean {
  const meetsAcross = (shift: number) => minU + shift <= coverage[2] && maxU + shift >= coverage[0];
  const shifts = world ? [-world.width, 0, world.width] : [0];
  return minV <= coverage[3] && maxV >= coverage[1] && shifts.some(meetsAcross);
}

/** The box around some samples, widened on each side by a share of its longer side. */
function boxAround(samples: Sample[], margin: number): Extent {
  const [us, vs] = [samples.map(([u]) => u), samples.map(([, v]) => v)];
  const [minU, minV, maxU, maxV] = [Math.min(...us), Math.min(...vs), Math.max(...us), Math.max(...vs)];
  const pad = margin * Math.max(maxU - minU, maxV - minV);
  return [minU - pad, minV - pad, maxU + pad, maxV + pad];
}

function fit(x: number, y: number, size: number, samples: Sample[]): Cell {
  const [u, v] = samples[CENTRE];
  const [ux, vx] = change(samples[LEFT], samples[RIGHT], size);
  const [uy, vy] = change(samples[ABOVE], samples[BELOW], size);
  return { x, y, size, u, v, ux, vx, uy, vy, isPoint: false };
}

/** How far the cell would draw any of its samples from its true pixel. NaN if one of them is no place. */
function errorOf({ size, u, v, ux, vx, uy, vy }: Cell, samples: Sample[]): number {
  const determinant = ux * vy - uy * vx;
  const errors = OFFSETS.map(([across, down], k) => {
    const [du, dv] = [samples[k][0] - u, samples[k][1] - v];
    const [drawnX, drawnY] = [(du * vy - dv * uy) / determinant, (dv * ux - du * vx) / determinant];
    return Math.hypot(drawnX - (across * size) / 2, drawnY - (down * size) / 2);
  });
  return Math.max(...errors);
}

/** A cut or a horizon may pass through the pixel, so each slope is the gentler of those to either side. */
function pointCell(x: number, y: number, samples: Sample[]): Cell | undefined {
  const places = samples.filter(isPlace);
  // A pole has no longitude, but the pixel around it is on the map.
  const centre = isPlace(samples[CENTRE]) || places.length < samples.length - 1 ? samples[CENTRE] : places[0];
  if (!isPlace(centre)) return undefined;
  const slope = (before: number, after: number): Sample =>
    [change(samples[before], centre, 0.5), change(centre, samples[after], 0.5)]
      .filter(isPlace)
      .sort((one, other) => Math.hypot(...one) - Math.hypot(...other))[0] ?? [0, 0];
  const [[ux, vx], [uy, vy]] = [slope(LEFT, RIGHT), slope(ABOVE, BELOW)];
  return { x, y, size: 1, u: centre[0], v: centre[1], ux, vx, uy, vy, isPoint: true };
}

/** `toSource` goes from a pixel of the tile to the source's plane, and gives NaN off the map. */
export function* buildMesh(
  toSource: (x: number, y: number) => Sample,
  { width, height }: { width: number; height: number },
  source: Source,
): Steps<Cell[]> {
  const cells: Cell[] = [];
  const known = new Map<number, Sample>();
  const halvesPerRow = 2 * (width + LARGEST) + 1;

  function sampleAt(x: number, y: number): Sample {
    const key = 2 * y * halvesPerRow + 2 * x;
    if (!known.has(key)) known.set(key, toSource(x, y));
    return known.get(key)!;
  }

  function* divide(x: number, y: number, size: number): Steps {
    if (size >= SURELY_EMPTY) yield;
    const half = size / 2;
    const taken = OFFSETS.map(([across, down]) => sampleAt(x + (across + 1) * half, y + (down + 1) * half));
    const samples = unwrapped(taken, source.world);
    const cell = fit(x, y, size, samples);
    if (errorOf(cell, samples) < TOLERANCE) {
      if (meetsSource(boxAround(samples, 0), source)) cells.push(cell);
      return;
    }
    // Between its samples a curved cell may reach further than they do.
    const isClear = samples.every(isPlace) && !meetsSource(boxAround(samples, 1), source);
    if (isClear || (size <= SURELY_EMPTY && !samples.some(isPlace))) return;
    if (size === 1) {
      const point = pointCell(x, y, samples);
      if (point && meetsSource([point.u, point.v, point.u, point.v], source)) cells.push(point);
      return;
    }
    for (const down of [0, half]) for (const across of [0, half]) yield* divide(x + across, y + down, half);
  }

  for (let y = 0; y < height; y += LARGEST) for (let x = 0; x < width; x += LARGEST) yield* divide(x, y, LARGEST);
  return cells;
}
