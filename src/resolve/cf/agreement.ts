// Whether the code or the PROJ string among a grid mapping's attributes is the CRS that its numbers describe.
import type { ResolvedCrs } from '../../crs/resolved.js';
import { middleOf } from '../../datums/areas.js';
import { ellipsoidGap } from '../../definition/definition.js';
import type { ParameterKey } from '../../definition/method.js';
import { DEGREES, METRE, type Unit } from '../../definition/units.js';
import { nearestTurn } from '../../math/angles.js';
import { numberOf, type Fields } from '../fields.js';
import { ellipsoidOf } from './base.js';
import { commonOf } from './projection.js';

// Attributes are often 32-bit floats, which hold seven digits. These are in degrees, in metres and as a ratio.
const SAME_ANGLE = 2e-5;
const SAME_LENGTH = 1;
const SAME_SCALE = 1e-6;

/** In metres: how far apart such rounding can put a place. */
const SAME_PLACE = 3;

/** PROJ's ids of the methods that go under a mapping's name. CF has one name where EPSG has several variants. */
const METHODS: Record<string, string[] | undefined> = {
  albers_conical_equal_area: ['aea'],
  azimuthal_equidistant: ['aeqd'],
  lambert_azimuthal_equal_area: ['laea'],
  lambert_conformal_conic: ['lcc'],
  lambert_cylindrical_equal_area: ['cea'],
  mercator: ['merc', 'webmerc'],
  oblique_mercator: ['omerc', 'somerc'],
  orthographic: ['ortho'],
  polar_stereographic: ['stere'],
  sinusoidal: ['sinu'],
  stereographic: ['stere', 'sterea'],
  transverse_mercator: ['tmerc'],
};

const isNear = (given: number | undefined, candidates: (number | undefined)[], leeway: number) =>
  given === undefined || candidates.some((own) => own !== undefined && Math.abs(own - given) <= leeway);

/** Whether a CRS has every parameter that the attributes give. It may supply those that they leave out. */
function hasParameters(crs: ResolvedCrs, attributes: Fields, unit: Unit | undefined): boolean {
  const { angles, lengths, scaleFactor } = commonOf(attributes);
  const own = crs.parameters;
  const { standardParallel1: first = own.latitudeOfOrigin, standardParallel2: second = first } = own;
  const latitude = own.latitudeOfOrigin ?? (crs.method?.projId === 'stere' ? 90 * Math.sign(first!) : 0);
  const parallels = [angles.standardParallel1, angles.standardParallel2 ?? angles.standardParallel1];
  // pyproj writes each number in the unit that the CRS has for it.
  const angleSizes = [1, crs.definition.base!.unit.factor / DEGREES.factor];
  const lengthSizes = (unit ? [unit] : [METRE, crs.unit]).map(({ factor }) => factor);

  const hasAngle = (given: number | undefined, angle: number | undefined) =>
    given === undefined ||
    angleSizes.some((size) => angle !== undefined && isNear(nearestTurn(given * size, angle), [angle], SAME_ANGLE));
  const hasLength = (key: ParameterKey) =>
    lengthSizes.some((size) => isNear(lengths[key] && lengths[key] * size, [own[key] ?? 0], SAME_LENGTH));
  const hasParallels = ([one, other]: (number | undefined)[]) => hasAngle(one, first) && hasAngle(other, second);
  return (
    hasAngle(angles.latitudeOfOrigin, latitude) &&
    hasAngle(angles.centralMeridian, own.centralMeridian) &&
    hasAngle(numberOf(attributes, 'azimuth_of_central_line'), own.azimuth ?? 90) &&
    (hasParallels(parallels) || hasParallels(parallels.reverse())) &&
    isNear(scaleFactor, [own.scaleFactor ?? 1], SAME_SCALE) &&
    hasLength('falseEasting') &&
    hasLength('falseNorthing')
  );
}

/** One projection can be written in several ways, as a polar one is with a scale factor or a true parallel. */
function projectsAlike(crs: ResolvedCrs, described: ResolvedCrs): boolean {
  if (crs.kind !== described.kind) return false;
  const [longitude, latitude] = middleOf(described.homeArea);
  const inward = latitude > 0 ? -1 : 1;
  return [0, 3, 7].every((step) => {
    const place = [longitude + step, latitude + inward * step];
    const [[x, y], [otherX, otherY]] = [crs, described].map((one) =>
      one.project(place).map((value) => value * one.metresPerUnit),
    );
    // An angle's length differs a little with the ellipsoid, which has been compared already.
    const ratio = crs.definition.conversion?.method.angular ? crs.metresPerUnit / described.metresPerUnit : 1;
    return Math.hypot(x - otherX * ratio, y - otherY * ratio) < SAME_PLACE;
  });
}

export interface Numbers {
  /** By CF's names. */
  attributes: Fields;
  mapping: string;
  unit: Unit | undefined;
  /** What they describe on an ellipsoid, if they are enough to describe anything. */
  on(crs: ResolvedCrs): ResolvedCrs | undefined;
}

export function agrees(crs: ResolvedCrs, { attributes, mapping, unit, on }: Numbers): boolean {
  const ellipsoid = ellipsoidOf(attributes);
  if (ellipsoid && ellipsoidGap(ellipsoid, crs.datum.ellipsoid) > SAME_LENGTH) return false;
  const meridian = numberOf(attributes, 'longitude_of_prime_meridian');
  if (meridian && !crs.datum.primeMeridian.longitude) return false;
  if (mapping === 'latitude_longitude') return crs.kind === 'geographic';
  const methods = METHODS[mapping];
  if (methods?.includes(crs.method?.projId ?? '') && hasParameters(crs, attributes, unit)) return true;
  const described = on(crs);
  return described ? projectsAlike(crs, described) : !methods && crs.kind === 'projected';
}
