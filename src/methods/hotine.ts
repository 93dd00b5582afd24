// Hotine Oblique Mercator. This is IOGP Guidance Note 7-2's projection, worked as a Mercator on Gauss's sphere turned
// to the centre, which stays exact at the Swiss and Hungarian azimuth of 90°, where the Note's arc sine does not.
// Bounds: 30° of latitude and 40° of longitude around the centre; the cylinder's poles, 90° away, are at infinity.
import type { Kernel, Method, ParameterValues } from '../definition/method.js';
import { SLACK } from '../math/angles.js';
import { chain, fail, type Reversible } from '../math/points.js';
import type { Shape } from '../math/shape.js';
import { around } from './shared/bounds.js';
import * as declare from './shared/parameters.js';
import { rotation, stretch } from './shared/plane.js';
import { gaussSphere, seenFrom, type ConformalSphere } from './shared/sphere.js';

/** Mercator along the great circle that leaves the sphere's origin at `azimuth`: y along it, x to its right. */
export function obliqueCylinder({ origin, radius }: ConformalSphere, azimuth: number): Reversible {
  return chain(seenFrom(origin), rotation(azimuth), {
    forward(p, i) {
      p[i] = radius * Math.atanh(p[i]);
      p[i + 1] = radius * Math.atan2(p[i + 1], p[i + 3]);
    },
    inverse(p, i) {
      const along = p[i + 1] / radius;
      if (Math.abs(along) > Math.PI + SLACK) return fail(p, i);
      p[i] = Math.sinh(p[i] / radius);
      p[i + 1] = Math.sin(along);
      p[i + 3] = Math.cos(along);
    },
  });
}

function hotine(v: Required<ParameterValues>, shape: Shape, fromEquator: boolean): Kernel {
  const sphere = gaussSphere(shape, v.latitudeOfOrigin);
  // The Note takes the azimuth through an arc sine, so the line always runs northwards.
  const northwards = Math.abs(Math.cos(v.azimuth));
  const cylinder = obliqueCylinder(sphere, Math.atan2(Math.sin(v.azimuth), northwards));
  const start = fromEquator ? sphere.radius * Math.atan2(Math.tan(sphere.origin), northwards) : 0;
  const rectify = chain(stretch(1, 1, start), rotation(-v.rectifiedGridAngle));
  return { bounds: around(v.latitudeOfOrigin, 30, 40), ...chain(sphere, cylinder, rectify) };
}

const LINE = [
  { ...declare.CENTRE[0], range: [-89.99, 89.99] as const },
  declare.CENTRE[1],
  declare.angle('azimuth', 8813),
  declare.angle('rectifiedGridAngle', 8814, 'azimuth'),
  declare.scale(8815),
];

export const hotineA: Method = {
  name: 'Hotine Oblique Mercator (variant A)',
  epsgCode: 9812,
  projId: 'omerc',
  parameters: [...LINE, ...declare.OFFSETS],
  kernel: (v, shape) => hotine(v, shape, true),
};

export const hotineB: Method = {
  name: 'Hotine Oblique Mercator (variant B)',
  epsgCode: 9815,
  projId: 'omerc',
  parameters: [...LINE, ...declare.CENTRE_OFFSETS],
  kernel: (v, shape) => hotine(v, shape, false),
};
