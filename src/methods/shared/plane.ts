import type { Reversible } from '../../math/points.js';

/** Turns the plane anticlockwise. */
export function rotation(angle: number): Reversible {
  const turn = (sine: number, cosine: number) => (p: Float64Array, i: number) => {
    const x = p[i];
    p[i] = cosine * x - sine * p[i + 1];
    p[i + 1] = sine * x + cosine * p[i + 1];
  };
  return { forward: turn(Math.sin(angle), Math.cos(angle)), inverse: turn(-Math.sin(angle), Math.cos(angle)) };
}

/** Scales each ordinate, then adds `rise` to y. */
export function stretch(scaleX: number, scaleY: number, rise = 0): Reversible {
  return {
    forward(p, i) {
      p[i] *= scaleX;
      p[i + 1] = p[i + 1] * scaleY + rise;
    },
    inverse(p, i) {
      p[i] /= scaleX;
      p[i + 1] = (p[i + 1] - rise) / scaleY;
    },
  };
}
