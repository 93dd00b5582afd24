// Divides a map tile into squares over each of which the source image only needs to be stretched and turned.

/** From a pixel of the map tile to the source at zoom 0, in tiles; NaN off the map. */
export type ToSource = (x: number, y: number) => [u: number, v: number];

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
}

const LARGEST = 64;
/** In pixels of the map. It is measured at nine points of a cell, so it is kept well under the half that is promised. */
const TOLERANCE = 0.3;
/** A cell this small with no sample on the map is taken to be off it. */
const SURELY_EMPTY = 16;

/** `period` is the width of the source's world, whose height is 1. */
export function buildMesh(toSource: ToSource, width: number, height: number, period: number): Cell[] {
  const cells: Cell[] = [];
  const known = new Map<number, [number, number]>();
  const sample = (x: number, y: number) => {
    const key = 2 * x * 1e5 + 2 * y;
    return known.get(key) ?? known.set(key, toSource(x, y)).get(key)!;
  };

  function divide(x: number, y: number, size: number): void {
    const half = size / 2;
    const samples = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) => sample(x + (k % 3) * half, y + Math.floor(k / 3) * half));
    const [centreU] = samples[4];
    const us = samples.map(([u]) => u - period * Math.round((u - centreU) / period));
    const vs = samples.map(([, v]) => v);
    const [ux, vx, uy, vy] = [us[5] - us[3], vs[5] - vs[3], us[7] - us[1], vs[7] - vs[1]].map(
      (change) => change / size,
    );
    const cell = { x, y, size, u: centreU, v: vs[4], ux, vx, uy, vy };
    const determinant = ux * vy - uy * vx;
    const errors = us.map((u, k) => {
      const [du, dv] = [u - cell.u, vs[k] - cell.v];
      return Math.hypot(
        (du * vy - dv * uy) / determinant - ((k % 3) - 1) * half,
        (dv * ux - du * vx) / determinant - (Math.floor(k / 3) - 1) * half,
      );
    });
    const error = Math.max(...errors);
    if (size <= SURELY_EMPTY && vs.every((v) => !(v >= 0 && v <= 1))) return;
    if (error < TOLERANCE || (size === 1 && determinant)) cells.push(cell);
    else if (size > 1) for (const k of [0, 1, 2, 3]) divide(x + (k % 2) * half, y + (k >> 1) * half, half);
  }

  for (let y = 0; y < height; y += LARGEST) for (let x = 0; x < width; x += LARGEST) divide(x, y, LARGEST);
  return cells;
}
