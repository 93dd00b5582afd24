import { ellipsoidFromAxes, type Ellipsoid } from '../definition/definition.js';
import { quote, refuse, type Place } from '../definition/errors.js';
import { simplify } from '../definition/names.js';

/**
 * PROJ's ids, but for eleven that no registry uses, then ArcInfo's where they differ. The second figure is the inverse
 * flattening or the semi-minor axis.
 */
const NAMED: Record<string, [number, number]> = {
  wgs84: [6378137, 298.257223563],
  'grs80 grs1980': [6378137, 298.257222101],
  wgs72: [6378135, 298.26],
  'wgs66 nwl9d': [6378145, 298.25],
  wgs60: [6378165, 298.3],
  grs67: [6378160, 298.247167427],
  airy: [6377563.396, 299.3249646],
  modairy: [6377340.189, 6356034.446],
  'austsa australian': [6378160, 298.25],
  bessel: [6377397.155, 299.1528128],
  bessnam: [6377483.865, 299.1528128],
  'clrk66 clarke1866': [6378206.4, 6356583.8],
  clrk80: [6378249.145, 293.4663],
  clarke1880: [6378249.145, 293.465],
  clrk80ign: [6378249.2, 6356515],
  'intl int1909 international1909': [6378388, 297],
  'krass krasovsky krassovsky': [6378245, 298.3],
  'evrst30 everest': [6377276.345, 300.8017],
  evrst48: [6377304.063, 300.8017],
  evrst56: [6377301.243, 300.8017],
  evrst69: [6377295.664, 300.8017],
  evrstss: [6377298.556, 300.8017],
  fschr60: [6378166, 298.3],
  fschr60m: [6378155, 298.3],
  fschr68: [6378150, 298.3],
  helmert: [6378200, 298.3],
  hough: [6378270, 297],
  iau76: [6378140, 298.257],
  gsk2011: [6378136.5, 298.2564151],
  pz90: [6378136, 298.25784],
  andrae: [6377104.43, 300],
  danish: [6377019.2563, 300],
  plessis: [6376523, 6355863],
  walbeck: [6376896, 6355834.8467],
  sphere: [6370997, 0],
};

export function namedEllipsoid(name: string, place: Place): Ellipsoid {
  const key = simplify(name);
  const ids = Object.keys(NAMED).find((one) => ` ${one} `.includes(` ${key} `));
  const [a, second] = NAMED[ids!] ?? refuse('invalid-value', `The ellipsoid ${quote(name)} is not known`, place);
  return second > 1000 ? ellipsoidFromAxes(name, a, second) : { name, semiMajorAxis: a, inverseFlattening: second };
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
