import { datumKey } from '../definition/names.js';
import { createTransform, parseCrs, type Crs, type CrsInput } from '../index.js';
import { lookup } from './lookup.js';
import { build, datumNames, registry, resembles, type Entry } from './registry.js';

/** In metres: how far a text's own datum shift may be from the registry's, which is another measurement of it. */
const SHIFT_LEEWAY = 10;

function isSameCrs(crs: Crs, candidate: Crs, entry: Entry): boolean {
  const oneDatum = crs.datum.code !== undefined && crs.datum.code === candidate.datum.code;
  // Two datums with no known shift give equal coordinates here without being one datum.
  const isPlaced = crs.datumShift.toWgs84 ?? Math.abs(crs.datum.ellipsoid.semiMajorAxis - 6378137) < 0.01;
  const sameName = datumNames(entry).map(datumKey).includes(datumKey(crs.datum.name));
  if (crs.equals(candidate)) return Boolean(oneDatum || sameName || (isPlaced && candidate.datumShift.toWgs84));
  if (!oneDatum || !parseCrs(crs, { datumShift: 'table' }).equals(candidate)) return false;
  const [west, south, east, north] = candidate.areaOfUse ?? candidate.bounds;
  const middle = [(west + east) / 2, (south + north) / 2];
  const [own, registered] = [crs, candidate].map((one) =>
    one.unproject(createTransform('CRS:84', one).forward(middle)),
  );
  return crs.distance(own, registered) < SHIFT_LEEWAY;
}

const wordsOf = (name: string) => new Set(name.toLowerCase().match(/[a-z]+|\d+/g));

/** The share of their words that two names have in common. */
function likeness(one: string, other: string): number {
  const [first, second] = [wordsOf(one), wordsOf(other)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / (first.size + second.size - shared || 1);
}

/** The code of the registry's CRS with the same coordinates, such as `EPSG:27572`. Names only break ties. */
export function identify(input: CrsInput): string | undefined {
  const crs = parseCrs(input);
  if (crs.code === 'CRS:84') return crs.code;
  const ranked = [...registry().values()]
    .filter((entry) => resembles(entry, crs))
    .map((entry) => ({ entry, candidate: build(entry) }))
    .filter(({ entry, candidate }) => isSameCrs(crs, candidate, entry))
    .map(({ entry, candidate }) => ({
      code: entry.code,
      merits: [
        entry.code === crs.code,
        !entry.deprecated,
        crs.datum.code === candidate.datum.code,
        candidate.vertical === undefined || crs.vertical?.type === 'ellipsoidal',
        entry.code.startsWith('EPSG:'),
        likeness(`${crs.name} ${crs.datum.name}`, `${entry.name} ${candidate.datum.name}`) +
          likeness(crs.name, entry.name),
        candidate.datum.code === 'EPSG:6326',
        crs.northingFirst === candidate.northingFirst,
      ].map(Number),
    }));
  ranked.sort((one, other) => other.merits.map((merit, k) => merit - one.merits[k]).find(Boolean) ?? 0);
  return ranked[0]?.code;
}

/**
 * The registry's form of a CRS, which has the code, the axis order and the area of use that a .prj lacks; or the CRS
 * itself if `identify` finds none. A datum shift that the text or an option states is kept.
 */
export function withCode(input: CrsInput): Crs {
  const crs = parseCrs(input);
  const code = identify(crs);
  const { source, grid, toWgs84 } = crs.datumShift;
  return code ? parseCrs(lookup(code), { datumShift: source === 'table' ? undefined : (grid ?? toWgs84) }) : crs;
}
