import { WGS84, WGS84_BASE, ellipsoidGap } from '../../definition/definition.js';
import { quote, refuse, type Warn } from '../../definition/errors.js';
import { simplify } from '../../definition/names.js';
import { mercatorA, mercatorB, pseudoMercator } from '../../methods/index.js';
import { move, take, type Draft, type Unprojected } from '../draft.js';

const WEB_NAMES = /pseudomercator|webmercator|popularvisuali|sphericalmercator|google/;
const WEB_CODES = /:(3857|3785|900913|102100|102113)$/;

/** A shift of zeros and no `@null` grid, in a text with no sign of Web Mercator. EPSG's first form of that had the zeros. */
function isShiftedSphere({ method }: Draft, { name, code, datum, shift }: Unprojected): boolean {
  const saysWeb = WEB_NAMES.test(simplify(name + datum.name)) || WEB_CODES.test(code ?? '');
  return method !== pseudoMercator && !saysWeb && shift?.toWgs84 !== undefined && !shift.grids;
}

/** Tells Web Mercator, in any of its disguises, from the true one, which puts a point up to 43 km further south. */
export function settleMercator(draft: Draft, crs: Unprojected, warn: Warn): Unprojected {
  const { values, method } = draft;
  const sphereType = take(draft, 'auxiliaryspheretype');
  if (sphereType) refuse('unsupported', `Only Auxiliary_Sphere_Type 0 is supported, not ${sphereType}`, draft.place);

  if (method === mercatorA || method === mercatorB) {
    const { latitudeOfOrigin: origin, standardParallel1: parallel } = values;
    if (origin && origin !== parallel && method === mercatorB && parallel !== undefined) {
      warn('ignored', `The latitude of origin was ignored`);
      values.latitudeOfOrigin = undefined;
    }
    move(draft, 'latitudeOfOrigin', 'standardParallel1');
    if (values.standardParallel1) draft.method = mercatorB;
    else if ((values.scaleFactor ?? 1) !== 1) draft.method = mercatorA;
  }

  const { ellipsoid, primeMeridian } = crs.datum;
  const plain = !values.standardParallel1 && (values.scaleFactor ?? 1) === 1 && !primeMeridian.longitude;
  if (!plain || crs.shift?.toWgs84?.some(Boolean)) return crs;
  if (ellipsoid.semiMajorAxis === 6378137 && !ellipsoid.inverseFlattening) {
    if (sphereType !== 0 && isShiftedSphere(draft, crs)) {
      warn(
        'ambiguous',
        'The zero shift puts this sphere at the centre of WGS 84, as in PROJ, which is up to 43 km from Web Mercator; ' +
          'if that was meant, leave the shift out',
      );
      return crs;
    }
    draft.method = pseudoMercator;
    return { ...crs, datum: WGS84, shift: undefined, base: WGS84_BASE };
  }
  if (method === pseudoMercator || ellipsoidGap(ellipsoid, WGS84.ellipsoid) > 0.01) return crs;
  if (sphereType === 0) draft.method = pseudoMercator;
  else if (WEB_NAMES.test(simplify(crs.name))) {
    draft.method = pseudoMercator;
    warn(
      'ambiguous',
      `Only the name ${quote(crs.name)} says Web Mercator, which was used; the numbers say true Mercator`,
    );
  }
  return crs;
}
