// Which of the registry's CRSs are the same as a given one: the same datum, on evidence, and the same coordinates.
import type { ResolvedCrs } from '../crs/resolved.js';
import { middleOf, overlap, sizeOf } from '../datums/areas.js';
import { checkedOptions } from '../datums/options.js';
import { horizontalGap } from '../datums/choice/spread.js';
import { ellipsoidGap, WGS84 } from '../definition/definition.js';
import { datumKey, isPlaceholder, parseCode, simplify } from '../definition/names.js';
import type { Crs, Extent } from '../index.js';
import { readCrs } from '../read/read.js';
import { build } from './build.js';
import type { ConversionEntry, HorizontalEntry } from './entries.js';
import { findEntry, isHorizontal } from './lookup.js';
import type { Registry } from './registry.js';

export interface Match {
  entry: HorizontalEntry;
  crs: ResolvedCrs;
}

/** In metres: how far a text may be from the registry's CRS. */
interface Leeway {
  /** Producers round parameters differently, as 1 − 1/17,000 is rounded to 0.999941177. */
  coordinates: number;
  /** A text's own datum shift is another measurement of the registry's. */
  shift: number;
}

const LEEWAY: Leeway = { coordinates: 0.002, shift: 10 };
/** A text that gives the code may have an older edition's figures, or the shift for another part of a continent. */
const CLAIMED_LEEWAY: Leeway = { coordinates: 0.01, shift: 100 };

/** Places to compare at, as fractions of an area: unevenly spread, so that no symmetry hides a difference. */
const PROBES = [
  [0.1, 0.15],
  [0.85, 0.05],
  [0.5, 0.55],
  [0.2, 0.95],
  [0.95, 0.8],
];

function placeIn([west, south, east, north]: Extent, [across, up]: number[]): number[] {
  return [west + across * (east - west), south + up * (north - south)];
}

/** The area of use, less what is past the bounds, where the least difference between two CRSs may grow without limit. */
function testAreaOf({ areaOfUse, bounds }: Crs): Extent {
  return (areaOfUse && overlap(bounds, areaOfUse)) ?? bounds;
}

/** Compares coordinates rather than parameters, since one projection can be written with several methods. */
function projectsAlike(crs: Crs, candidate: Crs, leeway: number): boolean {
  if (crs.kind !== candidate.kind || ellipsoidGap(crs.datum.ellipsoid, candidate.datum.ellipsoid) > 0.5) return false;
  const area = testAreaOf(candidate);
  const pairs = PROBES.map((probe) => [crs, candidate].map((one) => one.project(placeIn(area, probe))));
  const shown = pairs.filter((pair) => pair.some(([x]) => !Number.isNaN(x)));
  const gaps = shown.map(([[x, y], [otherX, otherY]]) => Math.hypot(x - otherX, y - otherY) * crs.metresPerUnit);
  return gaps.length > 0 && gaps.every((gap) => gap < leeway);
}

/** Whether the numbers of a CRS's shift are those of one that EPSG lists for the candidate's datum. */
function hasListedShift(crs: Crs, candidate: Crs): boolean {
  const { operation, accuracy } = readCrs(candidate, checkedOptions({ datumShift: crs.datumShift.toWgs84 })).datumShift;
  return (operation ?? accuracy) !== undefined;
}

/** Whether the shift that a text states could be a measurement of the candidate's datum. */
function shiftAgrees(crs: Crs, candidate: Crs, leeway: number): boolean {
  const [own, registered] = [crs.datumShift.toWgs84, candidate.datumShift.toWgs84];
  if (crs.datumShift.source !== 'text' || !own || !registered) return true;
  return horizontalGap(own, registered, middleOf(testAreaOf(candidate))) < leeway || hasListedShift(crs, candidate);
}

const isAlike = (crs: Crs, candidate: Crs, leeway: Leeway) =>
  projectsAlike(crs, candidate, leeway.coordinates) && shiftAgrees(crs, candidate, leeway.shift);

/** Whether a text names the datum of an entry, by its code or by any of its names. */
function namesDatum(registry: Registry, { datum }: Crs, key: string, entry: HorizontalEntry): boolean {
  const base = registry.baseOf(entry);
  if (datum.code !== undefined && (datum.code === base.datum.code || datum.code === base.ensemble)) return true;
  if (entry.kind === 'projected' && entry.formerDatums.includes(datum.code!)) return true;
  return (
    key !== '' &&
    [base.datum.name, base.name, base.esriName, ...base.formerNames].some((name) => datumKey(name) === key)
  );
}

/** Whether the core's table, which knows every datum with a shift, has none by this CRS's name or code for it. */
const hasUnknownDatum = (crs: ResolvedCrs) => !crs.placed.known;

/** The registry's entry for the code that a CRS gives itself. */
export function claimedEntry(registry: Registry, { code }: Crs): HorizontalEntry | undefined {
  const entry = code === undefined ? undefined : findEntry(registry, parseCode(code) ?? code);
  return isHorizontal(entry) ? entry : undefined;
}

/** The entry that a CRS's own code names, if the rest of its text bears that out. */
export function claimedMatch(registry: Registry, crs: ResolvedCrs): Match | undefined {
  const entry = claimedEntry(registry, crs);
  if (!entry) return undefined;
  const candidate = build(registry, entry);
  const datumAgrees =
    hasUnknownDatum(crs) ||
    crs.placed.identity === candidate.placed.identity ||
    namesDatum(registry, crs, datumKey(crs.datum.name), entry) ||
    // Codes outlive the renaming and splitting of their datums.
    crs.equals(candidate);
  const agrees = datumAgrees && isAlike(crs, candidate, CLAIMED_LEEWAY);
  return agrees ? { entry, crs: candidate } : undefined;
}

/** Within one method, no other parameter can make up for a difference in false easting or scale. */
function mayProjectAlike({ method, parameters }: Crs, conversion: ConversionEntry): boolean {
  if (conversion.method.id !== method?.epsgCode) return true;
  const gapIn = (key: 'falseEasting' | 'scaleFactor') =>
    Math.abs((conversion.values[conversion.method.keys.indexOf(key)] ?? 0) - (parameters[key] ?? 0));
  return gapIn('falseEasting') < 0.01 && gapIn('scaleFactor') < 1e-6;
}

/** The entries that are worth building for a closer look, for their kind, unit, ellipsoid and central meridian. */
function resembling(registry: Registry, crs: Crs): HorizontalEntry[] {
  const { ellipsoid, primeMeridian } = crs.datum;
  const hasUnit = ({ system }: HorizontalEntry) => Math.abs(system.unit.factor / crs.unit.factor - 1) < 1e-8;
  if (crs.kind === 'geographic') return registry.geographicOn(ellipsoid.semiMajorAxis).filter(hasUnit);
  const meridian = primeMeridian.longitude + (crs.parameters.centralMeridian ?? 0);
  return registry.projectedOn(
    ellipsoid.semiMajorAxis,
    meridian,
    (entry) => hasUnit(entry) && mayProjectAlike(crs, entry.conversion),
  );
}

/**
 * Every entry that is the same CRS. Equal coordinates are not enough, since hundreds of datums share an ellipsoid and a
 * null shift, and a UTM zone is defined on dozens of them.
 */
export function matches(registry: Registry, crs: ResolvedCrs): Match[] {
  const entries = resembling(registry, crs);
  const among = (hasEvidence: (entry: HorizontalEntry) => boolean) =>
    entries
      .filter(hasEvidence)
      .map((entry) => ({ entry, crs: build(registry, entry) }))
      .filter((match) => isAlike(crs, match.crs, LEEWAY));

  const ownKey = datumKey(crs.datum.name);
  const key = isPlaceholder(ownKey) ? '' : ownKey;
  // A datum that has a code is looked for by it first, which saves comparing hundreds of names.
  const byCode = among((entry) => namesDatum(registry, crs, '', entry));
  if (byCode.length > 0) return byCode;
  const byName = among((entry) => namesDatum(registry, crs, key, entry));
  if (byName.length > 0) return byName;

  if (!hasUnknownDatum(crs)) {
    // EPSG counts a datum on another prime meridian as another datum, but the core's table does not.
    const twins = crs.placed.known!.codes.map((number) => `EPSG:${number}`);
    return among((entry) => twins.includes(registry.baseOf(entry).datum.code ?? ''));
  }

  const { toWgs84 } = crs.datumShift;
  if (toWgs84?.some(Boolean)) return among(() => true).filter((match) => hasListedShift(crs, match.crs));
  if (key && key !== datumKey(crs.datum.ellipsoid.name)) return [];
  const name = simplify(crs.name);
  const byCrsName = among((entry) => registry.namesOf(entry).some((one) => simplify(one) === name));
  return byCrsName.length > 0 ? byCrsName : withoutNames(registry, crs, among);
}

/** A zone that any datum may have, as those of UTM and Gauss-Krüger. */
function isStandardZone({ method, parameters: { latitudeOfOrigin, falseEasting = 0 } }: Crs): boolean {
  return method?.projId === 'tmerc' && !latitudeOfOrigin && Math.abs((falseEasting % 1e6) - 5e5) < 0.01;
}

/** In square degrees: an area of use that is larger than this belongs to no one datum. */
const LARGEST_CONTINENT = 10_000;

/**
 * For a text with an ellipsoid and no datum, as most PROJ strings are. WGS 84's own ellipsoid speaks for WGS 84. On
 * any other, only a projection that was made for one region speaks for that region's datum, as Lambert-93 does.
 */
function withoutNames(registry: Registry, crs: Crs, among: (test: (entry: HorizontalEntry) => boolean) => Match[]) {
  const { ellipsoid } = crs.datum;
  // On an older ellipsoid the registry's CRS has a shift, which the text does not.
  if (ellipsoidGap(ellipsoid, WGS84.ellipsoid) > 0.001) return [];
  const datumOf = (entry: HorizontalEntry) => registry.baseOf(entry).datum;
  const hasEllipsoid = (entry: HorizontalEntry) => ellipsoidGap(datumOf(entry).ellipsoid, ellipsoid) < 1e-5;
  const onWgs84 = among((entry) => datumOf(entry).code === WGS84.code && hasEllipsoid(entry));
  if (onWgs84.length > 0 || crs.kind === 'geographic' || isStandardZone(crs)) return onWgs84;
  const found = among(hasEllipsoid);
  const areas = found.map((match) => testAreaOf(match.crs));
  const isOneRegion = areas.every((area) => sizeOf(area) < LARGEST_CONTINENT && overlap(area, areas[0]));
  return isOneRegion ? found.filter((match) => match.crs.datumShift.toWgs84?.every((value) => value === 0)) : [];
}
