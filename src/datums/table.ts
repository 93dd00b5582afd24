// Finds a datum in the generated table, decoding only its row. A row is `codes|ellipsoid|name hashes|shift|shift…`,
// and a shift is `accuracy,parameters…`, then `@west,south,width,height` in tenths of a degree where there is a choice.
import { ellipsoidGap, type Ellipsoid } from '../definition/definition.js';
import { datumKey, epsgNumber, isPlaceholder } from '../definition/names.js';
import type { Extent } from '../math/points.js';
import { padShift } from './helmert.js';
import { nameHash } from './name-hash.js';
import { ELLIPSOIDS, ROWS } from './table.generated.js';

export interface TableShift {
  toWgs84: number[];
  accuracy: number | undefined;
  area: Extent;
}

export interface KnownDatum {
  /** EPSG's code, then those of the same datum with other prime meridians. */
  codes: number[];
  /** The most accurate first; empty when EPSG has no route to WGS 84 without a grid. */
  shifts: TableShift[];
}

/** Half a metre tells the Everest and Clarke ellipsoids apart, and forgives rounded figures. */
const SAME_ELLIPSOID = 0.5;

function decodeShift(text: string): TableShift {
  const [numbers, area = '-1800,-900,3600,1800'] = text.split('@');
  const [accuracy, ...parameters] = numbers.split(',').map(Number);
  const [west, south, width, height] = area.split(',').map((tenths) => Number(tenths) / 10);
  // EPSG writes 999 for an accuracy that it does not know.
  return {
    accuracy: accuracy < 999 ? accuracy : undefined,
    toWgs84: padShift(parameters),
    area: [west, south, west + width, south + height],
  };
}

function search(mark: string, ellipsoid: Ellipsoid): KnownDatum | undefined {
  for (let at = ROWS.indexOf(mark); at >= 0; at = ROWS.indexOf(mark, at + 1)) {
    const [codes, index, , ...shifts] = ROWS.slice(ROWS.lastIndexOf('\n', at) + 1, ROWS.indexOf('\n', at)).split('|');
    const [semiMajorAxis, inverseFlattening] = ELLIPSOIDS[Number(index)];
    if (ellipsoidGap(ellipsoid, { name: '', semiMajorAxis, inverseFlattening }) < SAME_ELLIPSOID) {
      return { codes: codes.match(/\d+/g)!.map(Number), shifts: shifts.map(decodeShift) };
    }
  }
}

interface Named {
  name: string;
  code?: string;
}

/** By the datum's name, then its code, then its geographic CRS's, and only where the ellipsoid agrees. */
export function findDatum(datum: Named & { ellipsoid: Ellipsoid }, geographic?: Named): KnownDatum | undefined {
  const byName = (name: string) => search(`:${nameHash(datumKey(name))}`, datum.ellipsoid);
  const byCode = (code?: number) => (code ? search(`#${code}#`, datum.ellipsoid) : undefined);
  // In these ranges EPSG numbers a datum 2000 above its geographic CRS.
  const base = epsgNumber(geographic?.code) ?? 0;
  const paired = (base >= 4120 && base <= 4326) || (base >= 4600 && base <= 4765) || (base >= 4801 && base <= 4904);
  return (
    byName(datum.name) ??
    byCode(epsgNumber(datum.code) ?? Number(/\(EPSG ID (\d+)\)/i.exec(datum.name)?.[1])) ??
    byCode(paired ? base + 2000 : 0) ??
    (geographic && isPlaceholder(datumKey(datum.name)) ? byName(geographic.name) : undefined)
  );
}
