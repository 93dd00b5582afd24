// The CRSs that the core knows by code, which are those that proj4 does. `prjkit/resolve` knows the rest.
import { describeShift } from '../datums/describe.js';
import { KNOWN_WGS84 } from '../datums/known.js';
import { KNOWN_NAD83 } from '../datums/nad83.generated.js';
import { placedBy } from '../datums/route.js';
import { axesFor, EAST_NORTH } from '../definition/axes.js';
import { GREENWICH, WGS84, WGS84_BASE, type Axis, type Definition } from '../definition/definition.js';
import type { ParameterValues } from '../definition/method.js';
import { epsgNumber, parseCode } from '../definition/names.js';
import { DEGREES, METRE } from '../definition/units.js';
import { upsValues, utmValues } from '../definition/utm.js';
import { pseudoMercator } from '../methods/mercator.js';
import { polarA } from '../methods/polar-stereographic.js';
import { transverseMercator } from '../methods/transverse-mercator.js';
import { projectionOf } from './projection.js';
import type { Machinery } from './resolved.js';

/** EPSG:3857 and the numbers that it had before, under whichever authority. */
export const WEB_MERCATOR_NUMBERS = [3857, 3785, 900913, 102100, 102113];

/** proj4's two names that are no codes. */
export const NICKNAMES = new Map([
  ['WGS84', 'EPSG:4326'],
  ['GOOGLE', 'EPSG:3857'],
]);

const UPS_GRIDS = [
  { number: 5041, south: false, northingFirst: false },
  { number: 5042, south: true, northingFirst: false },
  { number: 32661, south: false, northingFirst: true },
  { number: 32761, south: true, northingFirst: true },
];

const latitudeFirst = () => axesFor(['north', 'east'], true);

function wgs84(): Definition {
  const { name, code, unit } = WGS84_BASE;
  return { name, code, unit, datum: WGS84, axes: latitudeFirst(), areaOfUse: [-180, -90, 180, 90] };
}

function nad83(): Definition {
  const ellipsoid = { name: 'GRS 1980', semiMajorAxis: 6378137, inverseFlattening: 298.257222101 };
  return {
    name: 'NAD83',
    code: 'EPSG:4269',
    datum: { name: 'North American Datum 1983', code: 'EPSG:6269', ellipsoid, primeMeridian: GREENWICH },
    unit: DEGREES,
    axes: latitudeFirst(),
    areaOfUse: [167.65, 14.92, 319.27, 86.45],
  };
}

function onWgs84(number: number, name: string): Definition {
  const axes = axesFor(EAST_NORTH, false);
  return { name: `WGS 84 / ${name}`, code: `EPSG:${number}`, datum: WGS84, base: WGS84_BASE, unit: METRE, axes };
}

function webMercator(): Definition {
  const values: ParameterValues = { latitudeOfOrigin: 0, centralMeridian: 0, falseEasting: 0, falseNorthing: 0 };
  return {
    ...onWgs84(3857, 'Pseudo-Mercator'),
    conversion: { method: pseudoMercator, values },
    areaOfUse: [-180, -85.06, 180, 85.06],
  };
}

function utm(number: number, zone: number, south: boolean): Definition {
  const west = zone * 6 - 186;
  return {
    ...onWgs84(number, `UTM zone ${zone}${south ? 'S' : 'N'}`),
    conversion: { method: transverseMercator, values: utmValues(zone, south) },
    areaOfUse: south ? [west, -80, west + 6, 0] : [west, 0, west + 6, 84],
  };
}

function ups({ number, south, northingFirst }: (typeof UPS_GRIDS)[number]): Definition {
  const direction = south ? 'north' : 'south';
  const easting: Axis = { name: 'Easting', direction, meridian: 90 };
  const northing: Axis = { name: 'Northing', direction, meridian: south ? 0 : 180 };
  return {
    ...onWgs84(number, `UPS ${south ? 'South' : 'North'} (${northingFirst ? 'N,E' : 'E,N'})`),
    conversion: { method: polarA, values: upsValues(south) },
    axes: northingFirst ? [northing, easting] : [easting, northing],
    areaOfUse: south ? [-180, -90, 180, -60] : [-180, 60, 180, 90],
  };
}

/** `code` is as `parseCode` gives it. */
export function findBuiltIn(code: string): Definition | undefined {
  if (code === 'EPSG:4326') return wgs84();
  if (code === 'CRS:84') return { ...wgs84(), code, axes: axesFor(EAST_NORTH, true) };
  if (code === 'EPSG:4269') return nad83();
  if (WEB_MERCATOR_NUMBERS.includes(Number(code.replace(/^(EPSG|ESRI|OSGEO):/, '')))) return webMercator();
  const number = epsgNumber(code) ?? NaN;
  if (number >= 32601 && number <= 32660) return utm(number, number - 32600, false);
  if (number >= 32701 && number <= 32760) return utm(number, number - 32700, true);
  const polar = UPS_GRIDS.find((grid) => grid.number === number);
  return polar && ups(polar);
}

/** Both of their datums coincide with WGS 84, and each has an area of use, so there is no shift or home to choose. */
export function builtInMachinery(spelling: string): Machinery | undefined {
  const text = spelling.trim();
  const definition = findBuiltIn(parseCode(text) ?? NICKNAMES.get(text.toUpperCase()) ?? '');
  if (!definition) return undefined;
  const known = definition.datum === WGS84 ? KNOWN_WGS84 : KNOWN_NAD83;
  const placed = placedBy(describeShift(known.shifts[0]), definition.datum, known);
  const projection = projectionOf(definition);
  return { definition, projection, placed, home: definition.areaOfUse!, options: {}, textWarnings: [], warnings: [] };
}
