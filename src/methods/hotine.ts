// Hotine Oblique Mercator. This is IOGP Guidance Note 7-2's projection, worked as a Mercator on Gauss's sphere turned
// to the centre, which stays exact at the Swiss and Hungarian azimuth of 90°, where the Note's arc sine does not.
// Bounds: 30° of latitude and 40° of longitude around the centre; the cylinder's poles, 90° away, are at infinity.
import type { Kernel, Method, Parameter, ParameterValues } from '../definition/method.js';
import { SLACK } from '../math/angles.js';
import type { Shape } from '../math/shape.js';
import { chain, pointwise, type Reversible } from '../math/steps.js';
import { around } from './shared/bounds.js';
import * as declare from './shared/parameters.js';
import { rotation, stretch } from './shared/plane.js';
import { gaussSphere, type ConformalSphere } from './shared/sphere.js';
import { nowhere, seenFrom } from './shared/view.js';

/**
 * Mercator along the great circle that leaves the sphere's origin at `azimuth`. It gives the Note's u, along that line,
 * in y, and v, to the right of it, in x.
 */
export function obliqueCylinder(sphere: Pick<ConformalSphere, 'origin' | 'radius'>, azimuth: number): Reversible {
  const { origin, radius } = sphere;
  const sinAzimuth = Math.sin(azimuth);
  const cosAzimuth = Math.cos(azimuth);
  return seenFrom(origin, {
    forward({ east, north, up }, point) {
      const right = cosAzimuth * east - sinAzimuth * north;
      const ahead = sinAzimuth * east + cosAzimuth * north;
      point.x = radius * Math.atanh(right);
      point.y = radius * Math.atan2(ahead, up);
    },
    inverse({ x: v, y: u }, place) {
      if (Math.abs(u / radius) > Math.PI + SLACK) return nowhere(place);
      const right = Math.sinh(v / radius);
      const ahead = Math.sin(u / radius);
      place.east = cosAzimuth * right + sinAzimuth * ahead;
      place.north = cosAzimuth * ahead - sinAzimuth * right;
      place.up = Math.cos(u / radius);
    },
  });
}

/** The skew grid (v, u), with u counted from the centre or from where the line crosses the equator. */
function skewGrid(values: Required<ParameterValues>, shape: Shape, origin: 'centre' | 'equator'): Kernel {
  const { latitudeOfOrigin, azimuth } = values;
  const sphere = gaussSphere(shape, latitudeOfOrigin);
  // The Note takes the azimuth through an arc sine, so the line always runs northwards.
  const northwards = Math.abs(Math.cos(azimuth));
  const cylinder = obliqueCylinder(sphere, Math.atan2(Math.sin(azimuth), northwards));
  const uc = sphere.radius * Math.atan2(Math.tan(sphere.origin), northwards);
  const steps = origin === 'centre' ? chain(sphere, cylinder) : chain(sphere, cylinder, stretch(1, 1, uc));
  return { bounds: around(latitudeOfOrigin, 30, 40), ...steps };
}

/** Turns a skew grid by γc, the angle from the rectified grid to it. */
export function rectified(skew: Kernel, gammaC: number): Kernel {
  return { ...skew, ...chain(skew, rotation(-gammaC)) };
}

/** The Note's u as x and v as y, which is PROJ's `+no_rot`. It is a mirror image of the ground. */
export function unrotated(skew: Kernel): Kernel {
  const swap = pointwise((point) => {
    const { x, y } = point;
    point.x = y;
    point.y = x;
  });
  return { ...skew, ...chain(skew, { forward: swap, inverse: swap }) };
}

export const LATITUDE_OF_CENTRE: Parameter = { ...declare.CENTRE[0], range: [-89.99, 89.99] };

const LINE = [
  LATITUDE_OF_CENTRE,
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
  kernel: (v, shape) => rectified(skewGrid(v, shape, 'equator'), v.rectifiedGridAngle),
};

export const hotineB: Method = {
  name: 'Hotine Oblique Mercator (variant B)',
  epsgCode: 9815,
  projId: 'omerc',
  parameters: [...LINE, ...declare.CENTRE_OFFSETS],
  kernel: (v, shape) => rectified(skewGrid(v, shape, 'centre'), v.rectifiedGridAngle),
};

export const hotineUnrotated: Method = {
  name: 'Hotine Oblique Mercator (Unrotated)',
  projId: 'omerc',
  parameters: hotineA.parameters.filter(({ key }) => key !== 'rectifiedGridAngle'),
  kernel: (v, shape) => unrotated(skewGrid(v, shape, 'equator')),
};
