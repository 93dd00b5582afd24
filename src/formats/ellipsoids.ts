import { ellipsoidFromAxes, type Ellipsoid } from '../definition/definition.js';
import { quote, refuse, type Place } from '../definition/errors.js';
import { byName } from './by-name.js';

/** The semi-major axis `a`, with the inverse flattening `rf` or the semi-minor axis `b`, whichever defines it. */
type NamedEllipsoid = { proj?: string; arcInfo?: string[]; a: number } & ({ rf: number } | { b: number });

/** PROJ's ids as `proj -le` lists them, and ArcInfo's names where they differ. */
const ELLIPSOIDS: NamedEllipsoid[] = [
  { proj: 'airy', a: 6377563.396, rf: 299.3249646 },
  { proj: 'andrae', a: 6377104.43, rf: 300 },
  { proj: 'APL4.9', a: 6378137, rf: 298.25 },
  { proj: 'aust_SA', arcInfo: ['AUSTRALIAN'], a: 6378160, rf: 298.25 },
  { proj: 'bess_nam', a: 6377483.865, rf: 299.1528128 },
  { proj: 'bessel', a: 6377397.155, rf: 299.1528128 },
  // Neither PROJ nor proj4 has China's, but many strings name it.
  { proj: 'CGCS2000', a: 6378137, rf: 298.257222101 },
  // Only proj4 has this one.
  { proj: 'clrk58', a: 6378293.645208759, rf: 294.2606763692654 },
  { proj: 'clrk66', arcInfo: ['CLARKE1866'], a: 6378206.4, b: 6356583.8 },
  { proj: 'clrk80', a: 6378249.145, rf: 293.4663 },
  { arcInfo: ['CLARKE1880'], a: 6378249.145, rf: 293.465 },
  { proj: 'clrk80ign', a: 6378249.2, b: 6356515 },
  { proj: 'CPM', a: 6375738.7, rf: 334.29 },
  { proj: 'danish', a: 6377019.2563, rf: 300 },
  { proj: 'delmbr', a: 6376428, rf: 311.5 },
  { proj: 'engelis', a: 6378136.05, rf: 298.2566 },
  { proj: 'evrst30', arcInfo: ['EVEREST'], a: 6377276.345, rf: 300.8017 },
  { proj: 'evrst48', a: 6377304.063, rf: 300.8017 },
  { proj: 'evrst56', a: 6377301.243, rf: 300.8017 },
  { proj: 'evrst69', a: 6377295.664, rf: 300.8017 },
  { proj: 'evrstSS', a: 6377298.556, rf: 300.8017 },
  { proj: 'fschr60', a: 6378166, rf: 298.3 },
  { proj: 'fschr60m', a: 6378155, rf: 298.3 },
  { proj: 'fschr68', a: 6378150, rf: 298.3 },
  { proj: 'GRS67', a: 6378160, rf: 298.247167427 },
  { proj: 'GRS80', arcInfo: ['GRS1980'], a: 6378137, rf: 298.257222101 },
  { proj: 'GSK2011', a: 6378136.5, rf: 298.2564151 },
  { proj: 'helmert', a: 6378200, rf: 298.3 },
  { proj: 'hough', a: 6378270, rf: 297 },
  { proj: 'IAU76', a: 6378140, rf: 298.257 },
  { proj: 'intl', arcInfo: ['INT1909', 'INTERNATIONAL1909'], a: 6378388, rf: 297 },
  { proj: 'kaula', a: 6378163, rf: 298.24 },
  { proj: 'krass', arcInfo: ['KRASOVSKY', 'KRASSOVSKY'], a: 6378245, rf: 298.3 },
  { proj: 'lerch', a: 6378139, rf: 298.257 },
  { proj: 'MERIT', a: 6378137, rf: 298.257 },
  { proj: 'mod_airy', a: 6377340.189, b: 6356034.446 },
  { proj: 'mprts', a: 6397300, rf: 191 },
  { proj: 'new_intl', a: 6378157.5, b: 6356772.2 },
  { proj: 'NWL9D', a: 6378145, rf: 298.25 },
  { proj: 'plessis', a: 6376523, b: 6355863 },
  { proj: 'PZ90', a: 6378136, rf: 298.25784 },
  { proj: 'SEasia', a: 6378155, b: 6356773.3205 },
  { proj: 'SGS85', a: 6378136, rf: 298.257 },
  { proj: 'sphere', a: 6370997, b: 6370997 },
  { proj: 'walbeck', a: 6376896, b: 6355834.8467 },
  { proj: 'WGS60', a: 6378165, rf: 298.3 },
  { proj: 'WGS66', a: 6378145, rf: 298.25 },
  { proj: 'WGS72', a: 6378135, rf: 298.26 },
  { proj: 'WGS84', a: 6378137, rf: 298.257223563 },
];

const findNamed = /* @__PURE__ */ byName(ELLIPSOIDS, ({ proj, arcInfo = [] }) => [proj, ...arcInfo]);

export function findEllipsoid(name: string): Ellipsoid | undefined {
  const found = findNamed(name);
  if (!found) return undefined;
  if ('b' in found) return ellipsoidFromAxes(name, found.a, found.b);
  return { name, semiMajorAxis: found.a, inverseFlattening: found.rf };
}

export function namedEllipsoid(name: string, place?: Place): Ellipsoid {
  return findEllipsoid(name) ?? refuse('invalid-value', `The ellipsoid ${quote(name)} is not known`, place);
}

/** Saturn, at 1/10.2, is the flattest planet, and the series used here do not reach much further. */
export function checkedEllipsoid(ellipsoid: Ellipsoid, place: Place): Ellipsoid {
  const { name, semiMajorAxis: a, inverseFlattening: rf } = ellipsoid;
  const refuseIt = (why: string) => refuse('invalid-value', `The ellipsoid ${quote(name)} has ${why}`, place);
  if (!(a >= 1e-3 && a <= 1e10)) refuseIt(`a semi-major axis of ${a} m`);
  if (rf !== 0 && !(rf >= 10 && rf < Infinity)) refuseIt(`an inverse flattening of ${rf}; it must be 0 or at least 10`);
  if (a > 1e5 && rf > 0.9 * a && rf <= a) refuseIt('its semi-minor axis where the inverse flattening belongs');
  return ellipsoid;
}
