import { unpack, type KnownDatum } from './packed.js';
import { ellipsoidGap, semiMinorAxis, WGS84, type Ellipsoid } from '../definition/definition.js';
import { datumKey, epsgNumber, isPlaceholder } from '../definition/names.js';
import { padShift } from './helmert.js';
import { nameHash } from './name-hash.js';

/** Half a metre tells the Everest and Clarke ellipsoids apart, and forgives rounded figures. */
const SAME_ELLIPSOID = 0.5;

const HUB: KnownDatum = {
  codes: [6326],
  hashes: [],
  semiAxes: [],
  shifts: [{ toWgs84: padShift([]), accuracy: 0, area: [-180, -90, 180, 90] }],
};

/** Unpacked on first use, and never changed. */
let table: KnownDatum[] | undefined;

function search(list: 'hashes' | 'codes', key: number, ellipsoid: Ellipsoid): KnownDatum | undefined {
  const gap = ([a, b]: number[]) =>
    Math.max(Math.abs(a - ellipsoid.semiMajorAxis), Math.abs(b - semiMinorAxis(ellipsoid)));
  return (table ??= unpack()).find((datum) => datum[list].includes(key) && gap(datum.semiAxes) < SAME_ELLIPSOID);
}

interface Named {
  name: string;
  code?: string;
}

/** By the datum's name, then its code, then its geographic CRS's, and only where the ellipsoid agrees. */
export function findDatum(
  { name, code, ellipsoid }: Named & { ellipsoid: Ellipsoid },
  geographic?: Named,
): KnownDatum | undefined {
  const key = datumKey(name);
  // Nearly every program starts with WGS 84, and many need no other datum.
  if (/^(wgs(19)?84|worldgeodeticsystem1984)$/.test(key) && ellipsoidGap(ellipsoid, WGS84.ellipsoid) < SAME_ELLIPSOID)
    return HUB;
  // In these ranges EPSG numbers a datum 2000 above its geographic CRS.
  const base = epsgNumber(geographic?.code) ?? 0;
  const paired = (base >= 4120 && base <= 4326) || (base >= 4600 && base <= 4765) || (base >= 4801 && base <= 4904);
  const number = epsgNumber(code) ?? Number(/\(EPSG ID (\d+)\)/i.exec(name)?.[1] ?? (paired ? base + 2000 : 0));
  const byName = (own: string) => (isPlaceholder(own) ? undefined : search('hashes', nameHash(own), ellipsoid));
  return (
    byName(key) ??
    (number ? search('codes', number, ellipsoid) : undefined) ??
    byName(isPlaceholder(key) ? datumKey(geographic?.name ?? '') : '')
  );
}
