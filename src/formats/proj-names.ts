// What PROJ strings, and ArcInfo's files where they agree, call parameters, units and datums.
import type { Ellipsoid } from '../definition/definition.js';
import { quote, refuse, type Place } from '../definition/errors.js';
import type { ParameterKey, ParameterValues } from '../definition/method.js';
import { simplify } from '../definition/names.js';
import { FOOT, METRE, US_FOOT, type Unit } from '../definition/units.js';
import { namedEllipsoid } from './ellipsoids.js';

export const PROJ_KEYS = Object.entries<ParameterKey>({
  lat_0: 'latitudeOfOrigin',
  lonc: 'centralMeridian',
  lon_0: 'centralMeridian',
  lat_1: 'standardParallel1',
  lat_ts: 'standardParallel1',
  lat_2: 'standardParallel2',
  alpha: 'azimuth',
  azi: 'azimuth',
  gamma: 'rectifiedGridAngle',
  k_0: 'scaleFactor',
  k: 'scaleFactor',
  x_0: 'falseEasting',
  y_0: 'falseNorthing',
  h: 'height',
  h_0: 'height',
});

export const PROJ_UNITS = new Map<string, Unit>([
  ['m', METRE],
  ['ft', FOOT],
  ['us-ft', US_FOOT],
  ...Object.entries({
    km: 1000,
    dm: 0.1,
    cm: 0.01,
    mm: 0.001,
    kmi: 1852,
    in: 0.0254,
    yd: 0.9144,
    mi: 1609.344,
    fath: 1.8288,
    ch: 20.1168,
    link: 0.201168,
    'us-in': 100 / 3937,
    'us-yd': 3600 / 3937,
    'us-ch': 79200 / 3937,
    'us-mi': 6336000 / 3937,
    'ind-yd': 0.91439523,
    'ind-ft': 0.30479841,
    'ind-ch': 20.11669506,
  }).map(([name, factor]): [string, Unit] => [name, { name, factor }]),
]);

/** By id: the name that the datum table knows, and the ellipsoid. */
const DATUMS = new Map(
  Object.entries({
    wgs84: ['WGS 84', 'WGS84'],
    wgs72: ['WGS 72', 'WGS72'],
    nad83: ['NAD83', 'GRS80'],
    nad27: ['NAD27', 'clrk66'],
    ggrs87: ['GGRS87', 'GRS80'],
    potsdam: ['DHDN', 'bessel'],
    carthage: ['Carthage', 'clrk80ign'],
    hermannskogel: ['MGI', 'bessel'],
    ire65: ['TM65', 'mod_airy'],
    nzgd49: ['NZGD49', 'intl'],
    osgb36: ['OSGB36', 'airy'],
    ed50: ['ED50', 'intl'],
    eur: ['ED50', 'intl'],
    gda94: ['GDA94', 'GRS80'],
  }),
);

export function findNamedDatum(id: string): { name: string; ellipsoid: Ellipsoid } | undefined {
  const entry = DATUMS.get(simplify(id));
  return entry && { name: entry[0], ellipsoid: namedEllipsoid(entry[1], {}) };
}

export function namedDatum(id: string, place: Place): { name: string; ellipsoid: Ellipsoid } {
  return findNamedDatum(id) ?? refuse('invalid-value', `The datum ${quote(id)} is not known`, place);
}

export function utmValues(zone: number | undefined, south: boolean, place: Place): ParameterValues {
  if (!zone || !Number.isInteger(zone) || zone < 1 || zone > 60)
    refuse('invalid-value', 'UTM needs a zone from 1 to 60', place);
  return {
    latitudeOfOrigin: 0,
    centralMeridian: zone * 6 - 183,
    scaleFactor: 0.9996,
    falseEasting: 5e5,
    falseNorthing: south ? 1e7 : 0,
  };
}
