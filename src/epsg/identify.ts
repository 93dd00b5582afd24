// Chooses among the entries that match a CRS, and gives the CRS what the chosen one knows.
import type { ResolvedCrs } from '../crs/resolved.js';
import { WGS84 } from '../definition/definition.js';
import type { CrsWarning } from '../index.js';
import { claimedEntry, claimedMatch, matches, type Match } from './match.js';
import type { Registry } from './registry.js';
import { wordsOf } from './words.js';

/** The share of their words that two names have in common. */
function likeness(one: string, other: string): number {
  const [first, second] = [new Set(wordsOf(one)), new Set(wordsOf(other))];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / (first.size + second.size - shared || 1);
}

/** What speaks for a match, from the weightiest. More is better. */
function meritsOf(crs: ResolvedCrs, { entry, crs: candidate }: Match): Record<string, number | boolean> {
  // The datum is settled by now, and producers spell it in too many ways for its words to count.
  const name = entry.kind === 'projected' ? entry.shortName : entry.name;
  return {
    isCurrent: !entry.deprecated,
    addsNoHeights: candidate.vertical === undefined || crs.vertical?.type === 'ellipsoidal',
    isEpsg: entry.code.startsWith('EPSG:'),
    // Easting first is also what a text with no axes is read as, so only the other order is evidence.
    hasDeclaredOrder: !crs.northingFirst || candidate.northingFirst,
    hasSameName: [candidate.name, ...entry.formerNames].some((one) => likeness(crs.name, one) === 1),
    // A country's realisation of ETRS89 has a name much like that of ETRS89 itself.
    isNoOtherRealisation: entry.kind === 'projected' || crs.datum.code === candidate.datum.code,
    nameLikeness: likeness(crs.name, name),
    hasSameDatum: crs.datum.code === candidate.datum.code,
    // The twin that people use has the plain name, and the other a suffix such as "(N-E)".
    plainness: -wordsOf(name).length,
    hasSameOrder: crs.northingFirst === candidate.northingFirst,
    seniority: -Number(entry.code.slice(entry.code.indexOf(':') + 1)) || 0,
  };
}

/** The registry's CRS with the same datum and coordinates. */
export function bestMatch(registry: Registry, crs: ResolvedCrs): Match | undefined {
  const claimed = claimedMatch(registry, crs);
  if (claimed) return claimed;
  const ranked = matches(registry, crs).map((match) => ({ match, merits: Object.values(meritsOf(crs, match)) }));
  ranked.sort((one, other) => other.merits.map((merit, k) => Number(merit) - Number(one.merits[k])).find(Boolean) ?? 0);
  return ranked[0]?.match;
}

function mismatchWarnings(registry: Registry, crs: ResolvedCrs, match: Match | undefined): CrsWarning[] {
  const claimed = claimedEntry(registry, crs);
  if (!claimed || claimed === match?.entry || crs.warnings.some(({ code }) => code === 'code-mismatch')) return [];
  return [{ code: 'code-mismatch', message: `The numbers in the text, which were used, are not those of ${crs.code}` }];
}

/**
 * A CRS with the registry's name, code, axis order and area of use. It keeps its own heights, datum shift, options and
 * warnings, and loses a code that the registry shows to be another CRS's.
 */
export function completed(registry: Registry, crs: ResolvedCrs): ResolvedCrs {
  if (crs.code === 'CRS:84') return crs;
  const match = bestMatch(registry, crs);
  const warnings = mismatchWarnings(registry, crs, match);
  if (!match) return claimedEntry(registry, crs) ? crs.derive({ code: undefined }, warnings) : crs;

  const { name, code, axes, areaOfUse = crs.areaOfUse, datum, base, conversion, unit } = match.crs.definition;
  const { shift: stated = match.crs.definition.shift, vertical = match.crs.vertical } = crs.definition;
  // An ellipsoid may speak for WGS 84, but does not say how near to it the data is.
  const isAssumed = datum.code === WGS84.code && !crs.placed.known && claimedEntry(registry, crs) !== match.entry;
  const shift = isAssumed ? { ...stated, isAssumed } : stated;
  const described = crs.derive({ name, code, axes, areaOfUse, shift, vertical }, warnings);
  const registered = described.derive({ datum, base, conversion, unit });
  // Where the text's numbers differ from the registry's by enough to matter, they are the ones that count.
  const hasOneDatum = crs.datum.code === match.crs.datum.code || !crs.placed.known;
  const ownNumbers = hasOneDatum
    ? described.derive({ datum: { ...crs.datum, name: datum.name, code: datum.code } })
    : described;
  return registered.equals(ownNumbers) && hasOneDatum ? registered : ownNumbers;
}
