// Hotine Oblique Mercator whose central line runs through two points (Snyder 1987, chapter 9, alternate A). The centre
// is where that line reaches the latitude of centre. As in PROJ and proj4, and in spite of the method's name, the grid
// is counted from that centre. Bounds: those of the other Hotine methods.
import { refuse } from '../definition/errors.js';
import type { Kernel, Method, ParameterValues } from '../definition/method.js';
import { DEGREE, wrap } from '../math/angles.js';
import type { Shape } from '../math/shape.js';
import { chain, evaluate } from '../math/steps.js';
import { LATITUDE_OF_CENTRE, obliqueCylinder, rectified, unrotated } from './hotine.js';
import { hotineAzimuth } from './shared/hotine-azimuth.js';
import { around } from './shared/bounds.js';
import { CENTRE_OFFSETS, scale, TWO_POINTS } from './shared/parameters.js';
import { stretch } from './shared/plane.js';
import { gaussSphere, type ConformalSphere } from './shared/sphere.js';

/** Where the line crosses the equator nearest to its two points, and its azimuth there: Snyder's λ₀ and γ₀. */
function equatorCrossing(values: Required<ParameterValues>, sphere: ConformalSphere) {
  const halfApart = wrap(values.longitudeOfPoint2 - values.longitudeOfPoint1) / 2;
  // On the sphere, the points are at the longitudes ∓L from their mean.
  const [, phi1] = evaluate(sphere.forward, 0, values.latitudeOfPoint1);
  const [, phi2] = evaluate(sphere.forward, 0, values.latitudeOfPoint2);
  const L = sphere.n * halfApart;
  // The normal to the plane of the line, along the mean meridian, to the east of it, and to the north.
  const outward = -Math.sin(L) * Math.sin(phi1 + phi2);
  const east = -Math.cos(L) * Math.sin(phi2 - phi1);
  const polar = Math.cos(phi1) * Math.cos(phi2) * Math.sin(2 * L);
  if (Math.hypot(outward, east, polar) < 1e-12) {
    refuse('invalid-value', 'The two points make no line: they are the same place, or opposite each other');
  }
  const isAlongEquator = outward === 0 && east === 0;
  const crossing = isAlongEquator ? 0 : Math.atan(-outward / east);
  const gamma0 = Math.atan(-polar / (east * Math.cos(crossing) - outward * Math.sin(crossing)));
  return { lambda0: values.longitudeOfPoint1 + halfApart + crossing / sphere.n, gamma0 };
}

/** The skew grid (v, u), with u counted from the equator; the centre's u; and the line's azimuth at the centre. */
function throughTwoPoints(values: Required<ParameterValues>, shape: Shape) {
  const { latitudeOfOrigin } = values;
  const sphere = gaussSphere(shape, latitudeOfOrigin);
  const { lambda0, gamma0 } = equatorCrossing(values, sphere);
  const alphaC = hotineAzimuth(shape, latitudeOfOrigin, gamma0);
  if (Number.isNaN(alphaC))
    refuse('invalid-value', 'The line through the two points does not reach the latitude of centre');
  const arcToCentre = Math.atan2(Math.tan(sphere.origin), Math.cos(alphaC));
  const lambdaC = Math.atan2(Math.sin(gamma0) * Math.sin(arcToCentre), Math.cos(arcToCentre)) / sphere.n;
  const [west, south, east, north] = around(latitudeOfOrigin, 30, 40);
  const skew: Kernel = {
    centralMeridian: lambda0,
    bounds: [lambdaC / DEGREE + west, south, lambdaC / DEGREE + east, north],
    ...chain(sphere, obliqueCylinder({ origin: 0, radius: sphere.radius }, gamma0)),
  };
  return { skew, uc: sphere.radius * arcToCentre, alphaC };
}

export const hotineTwoPoint: Method = {
  name: 'Hotine Oblique Mercator Two Point Natural Origin',
  projId: 'omerc',
  parameters: [LATITUDE_OF_CENTRE, ...TWO_POINTS, scale(8815), ...CENTRE_OFFSETS],
  kernel(values, shape) {
    const { skew, uc, alphaC } = throughTwoPoints(values, shape);
    return rectified({ ...skew, ...chain(skew, stretch(1, 1, -uc)) }, alphaC);
  },
};

export const hotineTwoPointUnrotated: Method = {
  ...hotineTwoPoint,
  name: 'Hotine Oblique Mercator Two Point (Unrotated)',
  kernel: (values, shape) => unrotated(throughTwoPoints(values, shape).skew),
};
