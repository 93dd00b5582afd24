import { semiMinorAxis, type Ellipsoid } from '../definition/definition.js';
import { datumKey, epsgNumber, isPlaceholder } from '../definition/names.js';
import { nameHash } from './name-hash.js';
import { unpack, type KnownDatum } from './packed.js';

/** Half a metre tells the Everest and Clarke ellipsoids apart, and forgives rounded figures. */
const SAME_ELLIPSOID = 0.5;

/** By name hash, and by the negative of a code. It is unpacked on first use, and never changes. */
let index: Map<number, KnownDatum[]> | undefined;

function search(key: number, ellipsoid: Ellipsoid): KnownDatum | undefined {
  if (!index) {
    index = new Map();
    for (const datum of unpack()) {
      for (const own of [...datum.hashes, ...datum.codes.map((code) => -code)])
        index.set(own, [...(index.get(own) ?? []), datum]);
    }
  }
  const gap = ([a, b]: number[]) =>
    Math.max(Math.abs(a - ellipsoid.semiMajorAxis), Math.abs(b - semiMinorAxis(ellipsoid)));
  return index.get(key)?.find(({ semiAxes }) => gap(semiAxes) < SAME_ELLIPSOID);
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
  // In these ranges EPSG numbers a datum 2000 above its geographic CRS.
  const base = epsgNumber(geographic?.code) ?? 0;
  const paired = (base >= 4120 && base <= 4326) || (base >= 4600 && base <= 4765) || (base >= 4801 && base <= 4904);
  return (
    search(nameHash(key), ellipsoid) ??
    search(
      -(epsgNumber(code) ?? Number(/\(EPSG ID (\d+)\)/i.exec(name)?.[1] ?? (paired ? base + 2000 : NaN))),
      ellipsoid,
    ) ??
    (geographic && isPlaceholder(key) ? search(nameHash(datumKey(geographic.name)), ellipsoid) : undefined)
  );
}
