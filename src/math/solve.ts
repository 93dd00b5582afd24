import { fail, type PointStep } from './points.js';

/**
 * Where `f`, which crosses `target` once and upwards, does so between `low` and `high`; NaN if it does not.
 * Regula falsi with the Illinois correction: it keeps its bracket, so it survives the flat ends at the poles.
 */
export function solve(f: (x: number) => number, target: number, low: number, high: number): number {
  let below = f(low) - target;
  let above = f(high) - target;
  if (Math.abs(below) < 1e-14) return low;
  if (Math.abs(above) < 1e-14) return high;
  if (!(below < 0 && above > 0)) return NaN;
  let x = NaN;
  for (let round = 0, side = 0; round < 200; round++) {
    x = (low * above - high * below) / (above - below);
    const miss = f(x) - target;
    if (miss === 0 || high - low < 1e-15 || x <= low || x >= high) break;
    if (miss < 0) {
      if (side < 0) above /= 2;
      low = x;
      below = miss;
    } else {
      if (side > 0) below /= 2;
      high = x;
      above = miss;
    }
    side = miss;
  }
  return x;
}

/** The inverse of `forward` by Newton's method, starting from what `guess` gives; NaN where it does not converge. */
export function invert(forward: PointStep, guess: PointStep): PointStep {
  const delta = 1e-7;
  return (p, i) => {
    const x = p[i];
    const y = p[i + 1];
    guess(p, i);
    let u = p[i];
    let v = p[i + 1];
    for (let round = 0; round < 40; round++) {
      p[i] = u;
      p[i + 1] = v;
      forward(p, i);
      const missX = p[i] - x;
      const missY = p[i + 1] - y;
      if (Math.abs(missX) + Math.abs(missY) < 1e-14) {
        p[i] = u;
        p[i + 1] = v;
        return;
      }
      p[i] = u + delta;
      p[i + 1] = v;
      forward(p, i);
      const xu = p[i] - x - missX;
      const yu = p[i + 1] - y - missY;
      p[i] = u;
      p[i + 1] = v + delta;
      forward(p, i);
      const xv = p[i] - x - missX;
      const yv = p[i + 1] - y - missY;
      const scale = delta / (xu * yv - xv * yu);
      const du = (missX * yv - missY * xv) * scale;
      const dv = (missY * xu - missX * yu) * scale;
      // A long step may land on another sheet of the map.
      const damping = Math.min(1, 0.5 / (Math.abs(du) + Math.abs(dv)));
      if (!(damping > 0)) break;
      u -= du * damping;
      v -= dv * damping;
    }
    fail(p, i);
  };
}
