import { layoutOf } from '../../definition/axes.js';
import type { Conversion, Definition } from '../../definition/definition.js';
import type { Unit } from '../../definition/units.js';
import * as m from '../../methods/index.js';
import { PROJ_KEYS, PROJ_UNITS } from '../proj-names.js';
import { cannotExpress } from './syntax.js';

type Terms = Record<string, string | number | boolean | undefined>;

/** The terms that a method has beside or in place of the usual one for each parameter. */
function ownTerms({ method, values: v }: Conversion): Terms | undefined {
  if (method.directions && !method.projId?.endsWith('krovak')) {
    // PROJ turns the axes after adding the false origin, and EPSG before.
    const y0 = method.directions.includes('south') ? -v.falseNorthing! : v.falseNorthing;
    return {
      x_0: -v.falseEasting!,
      y_0: y0,
      ...(method.projId === 'tmerc' ? {} : { lat_1: v.latitudeOfOrigin }),
      ...(method === m.bonneSouth && { lat_0: undefined }),
    };
  }
  if (/^(merc|cea|eqc)$/.test(method.projId!))
    return { lat_1: undefined, lat_ts: v.standardParallel1, lat_0: v.latitudeOfOrigin || undefined };
  if (method.projId === 'omerc') return { lon_0: undefined, lonc: v.centralMeridian, no_uoff: method === m.hotineA };
  return new Map<unknown, Terms>([
    [m.lambert1SP, { lat_1: v.latitudeOfOrigin }],
    [m.lambert1SPVariantB, { lat_1: v.latitudeOfOrigin, lat_2: v.latitudeOfOrigin, lat_0: v.latitudeOfFalseOrigin }],
    [m.polarB, { lat_0: v.standardParallel1! < 0 ? -90 : 90, lat_1: undefined, lat_ts: v.standardParallel1 }],
    [m.bonne, { lat_0: undefined, lat_1: v.latitudeOfOrigin }],
    [m.laborde, { alpha: undefined, azi: v.azimuth }],
    [m.colombiaUrban, { h: undefined, h_0: v.height }],
    [m.hyperbolicCassini, { hyperbolic: true }],
    [m.guam, { guam: true }],
    [m.geostationarySweepX, { sweep: 'x' }],
  ]).get(method);
}

function projectionTerms(conversion: Conversion): Terms {
  const { method, values } = conversion;
  if (!method.projId) cannotExpress('A PROJ string', method.name);
  const usual = PROJ_KEYS.filter(([term]) => !/^(lonc|lat_ts|azi|k|h_0)$/.test(term)).map(([term, key]) => [
    term,
    values[key],
  ]);
  return { proj: method.projId, ...Object.fromEntries(usual), ...ownTerms(conversion) };
}

function datumTerms({ datum, shift, conversion }: Definition): Terms {
  const { semiMajorAxis: a, inverseFlattening: rf } = datum.ellipsoid;
  const sphere = rf ? (conversion?.sphere ?? conversion?.method.sphere) : undefined;
  const isWgs84 = datum.code === 'EPSG:6326' && a === 6378137 && rf === 298.257223563 && !shift?.toWgs84?.some(Boolean);
  if (shift?.grids && !/^[\w@.,/-]+$/.test(shift.grids))
    cannotExpress('A PROJ string', "the name of this CRS's grid file");
  // PROJ runs these three on the ellipsoid unless told otherwise; the other spherical methods never use it.
  const flatten = sphere === 'semi-major' && /^(eqc|ortho|gnom)$/.test(conversion!.method.projId!);
  // PROJ adds +R_A to Miller and Van der Grinten itself, and moves the latitudes if it is written out.
  const isOwnSphere = /^(mill|vandg)$/.test(conversion?.method.projId ?? '');
  const spherical = { R_A: sphere === 'authalic' && !isOwnSphere, R_C: sphere === 'conformal' };
  if (isWgs84 && conversion?.method === m.pseudoMercator) return { proj: 'merc', a, b: a, nadgrids: '@null' };
  const meridian = { pm: datum.primeMeridian.longitude || undefined, nadgrids: shift?.grids };
  // Of the three, PROJ keeps +f=0 beside a datum only for the orthographic.
  if (flatten && conversion!.method.projId !== 'ortho' && shift?.toWgs84?.some(Boolean) !== true)
    return { R: a, ...meridian, nadgrids: '@null' };
  if (isWgs84) return { datum: 'WGS84', f: flatten ? 0 : undefined, ...spherical, ...meridian };
  const toWgs84 = shift?.toWgs84?.slice(0, shift.toWgs84.slice(3).some(Boolean) ? 7 : 3).join();
  return { ...(rf && !flatten ? { a, rf } : { R: a }), ...spherical, towgs84: toWgs84, ...meridian };
}

function unitTerms({ factor }: Unit, idKey: string, factorKey: string): Terms {
  const id = ['m', 'ft', 'us-ft', 'km'].find((one) => Math.abs(PROJ_UNITS.get(one)!.factor / factor - 1) < 1e-14);
  return id ? { [idKey]: id } : { [factorKey]: factor };
}

/** It holds no names, so nothing of a user's text can add a term to it. */
export function writeProjString(definition: Definition): string {
  const { conversion, unit, vertical } = definition;
  const axis =
    layoutOf(definition.axes)
      .directions.map((direction) => direction[0])
      .join('') + (vertical?.direction[0] ?? 'u');
  const terms: Terms = {
    ...(conversion ? projectionTerms(conversion) : { proj: 'longlat' }),
    ...datumTerms(definition),
    ...(conversion && unitTerms(unit, 'units', 'to_meter')),
    ...(vertical && unitTerms(vertical.unit, 'vunits', 'vto_meter')),
    axis: axis === 'enu' ? undefined : axis,
    no_defs: true,
    type: 'crs',
  };
  return Object.entries(terms)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => (value === true ? `+${key}` : `+${key}=${value}`))
    .join(' ');
}
