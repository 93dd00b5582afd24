// The members that proj4 works out for a `Proj`, beyond those of its definition.
import type { Crs } from '../../src/index.js';
import { eccentricitySquared } from './geocentric.js';
import type { GridList } from './grids.js';
import type { Convert, DatumDefinition, InterfaceCoordinates, Projection, ProjectionDefinition } from './types.js';

const DEGREE = Math.PI / 180;
const ARC_SECOND = DEGREE / 3600;

/** proj4's numbers for the kinds of datum shift. */
const [THREE_PARAMETERS, SEVEN_PARAMETERS, BY_GRID, LIKE_WGS84, NO_DATUM] = [1, 2, 3, 4, 5];

type Shift = Pick<DatumDefinition, 'datum_type' | 'datum_params'>;

function shiftOf(toWgs84: readonly number[] | undefined, list: GridList | undefined): Shift {
  if (list && (list.grids.length || !list.isOpen)) return { datum_type: BY_GRID };
  if (!toWgs84) return { datum_type: NO_DATUM };
  const [offsets, rotations, scale] = [toWgs84.slice(0, 3), toWgs84.slice(3, 6), toWgs84[6]];
  if (!scale && !rotations.some(Boolean))
    return { datum_type: offsets.some(Boolean) ? THREE_PARAMETERS : LIKE_WGS84, datum_params: offsets };
  const datum_params = [...offsets, ...rotations.map((seconds) => seconds * ARC_SECOND), 1 + scale / 1e6];
  return { datum_type: SEVEN_PARAMETERS, datum_params };
}

/** The bare projection, between radians from the prime meridian and metres. It rewrites the point, as proj4's does. */
export function bareProjection(crs: Crs): Pick<Projection, 'forward' | 'inverse'> {
  const { metresPerUnit, datum } = crs;
  const meridian = datum.primeMeridian.longitude;
  const forward = (point: InterfaceCoordinates) => {
    const image = crs.project([point.x / DEGREE + meridian, point.y / DEGREE]);
    point.x = image[0] * metresPerUnit;
    point.y = image[1] * metresPerUnit;
    return point;
  };
  const inverse = (point: InterfaceCoordinates) => {
    const place = crs.unproject([point.x / metresPerUnit, point.y / metresPerUnit]);
    point.x = (place[0] - meridian) * DEGREE;
    point.y = place[1] * DEGREE;
    return point;
  };
  const unchanged: Convert = (point) => point;
  return crs.method
    ? { forward: forward as Convert, inverse: inverse as Convert }
    : { forward: unchanged, inverse: unchanged };
}

/** The origin and the scale as they are in force, which for a UTM zone no field gives. */
function originOf(definition: ProjectionDefinition, { method, parameters }: Crs, es: number) {
  const [x0, y0, lat0, long0] = [definition.x0, definition.y0, definition.lat0, definition.long0].map(
    (one) => one || 0,
  );
  const { lat1 = definition.lat0, lat_ts } = definition;
  const k0 = definition.k0 || parameters.scaleFactor || 1;
  if (method?.projId === 'merc' && lat_ts)
    return { x0, y0, lat0, long0, lat1, k0: Math.cos(lat_ts) / Math.sqrt(1 - es * Math.sin(lat_ts) ** 2) };
  if (definition.projName?.toLowerCase() !== 'utm') return { x0, y0, lat0, long0, lat1, k0 };
  const { falseEasting, falseNorthing, centralMeridian, scaleFactor } = parameters;
  return { x0: falseEasting, y0: falseNorthing, lat0: 0, long0: centralMeridian! * DEGREE, lat1, k0: scaleFactor! };
}

function datumNameOf({ datumCode }: ProjectionDefinition, { datum }: Crs): string | undefined {
  if (!datumCode || datumCode === 'none') return undefined;
  return /^wgs84$/i.test(datumCode) ? 'WGS84' : datum.name.replaceAll(' ', '_');
}

export function constantsOf(definition: ProjectionDefinition, crs: Crs, list: GridList | undefined) {
  const { ellipsoid } = crs.datum;
  // To the core, Web Mercator is a method on WGS 84. To proj4 it is a sphere with no datum.
  const isWebMercator = crs.method?.projId === 'webmerc';
  const a = ellipsoid.semiMajorAxis;
  const es = isWebMercator ? 0 : eccentricitySquared(ellipsoid);
  const figure = { a, b: a * Math.sqrt(1 - es), es, ep2: es / (1 - es) };
  return {
    ...originOf(definition, crs, es),
    ...figure,
    ...bareProjection(crs),
    ellps: definition.ellps ?? (ellipsoid.name === 'unknown' ? 'wgs84' : ellipsoid.name.replace(' ', '')),
    datumName: definition.datumName ?? datumNameOf(definition, crs),
    rf: es && ellipsoid.inverseFlattening,
    sphere: es === 0,
    e: Math.sqrt(es),
    datum: { ...shiftOf(isWebMercator ? undefined : crs.datumShift.toWgs84, list), ...figure },
  };
}

export type Constants = ReturnType<typeof constantsOf>;
