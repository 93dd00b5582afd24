// Finds CRSs by the words of their names and places, or by a place that they suit.
import { covers, middleOf } from '../datums/areas.js';
import { parseCode } from '../definition/names.js';
import type { Extent } from '../index.js';
import { REGISTRY } from './bundled.js';
import type { GeographicEntry } from './entries.js';
import { inRegistryWords } from './everyday.js';
import { allListed, best, summaryOf, type CrsSummary, type Listed } from './listing.js';
import { findEntry } from './lookup.js';
import { checkedBox, checkedLimit, edgeNearness, magnitudeOf, reachesInto, refuseArgument } from './places.js';
import { wordsOf } from './words.js';

/** Options of `search`. */
export interface SearchOptions {
  /** Keeps only the CRSs that are meant for this place or box, in degrees of WGS 84. */
  area?: readonly number[];
  /** The most results to give. The default is 20. */
  limit?: number;
}

/** No name has nearly so many words, so a longer query is something else, such as a pasted .prj. */
const MOST_WORDS = 30;

/** Other words that mean the same in a name. */
const SYNONYMS = new Map(
  Object.entries({
    north: ['n'],
    south: ['s'],
    feet: ['ft', 'ftus'],
    foot: ['ft', 'ftus'],
    ft: ['ftus'],
    swiss: ['switzerland'],
    antarctica: ['antarctic'],
    dutch: ['netherlands'],
    krueger: ['kruger'],
    gk: ['gauss'],
    1: ['i'],
    2: ['ii'],
    3: ['iii'],
    4: ['iv'],
    5: ['v'],
    6: ['vi'],
  }),
);

/** Words that a name need not have, though it is the better match if it does. */
const OPTIONAL = new Set(
  'zone grid national the of in for and crs epsg projection coordinate coordinates system datum m meters metres'.split(
    ' ',
  ),
);

interface Words {
  /** Of its name, and of each that it had before. */
  names: string[][];
  place: string[];
  /** The first step of the place. */
  country: string[];
  others: string[];
}

const ETRS89 = 'EPSG:6258';

/** Several national grids were long listed under ETRS89, and are still known so. */
const datumWordsOf = ({ datum, ensemble }: GeographicEntry) =>
  ensemble === ETRS89 ? `${datum.name} ETRS89` : datum.name;

let wordsByRow: Words[] | undefined;

function wordsOfAll(): Words[] {
  // Thousands of CRSs share a place or a datum.
  const known = new Map<string, string[]>();
  const shared = (text: string) => known.get(text) ?? known.set(text, wordsOf(text)).get(text)!;
  return allListed().map(({ entry, name, areaName, aliases }) => ({
    names: [name, ...entry.formerNames].map(wordsOf),
    place: shared(areaName),
    country: shared(areaName.split(' - ')[0]),
    others: shared(`${aliases} ${datumWordsOf(REGISTRY.baseOf(entry))}`),
  }));
}

/** 1 for a whole word, less for the start of one, and 0 for neither. A number must be whole. */
function matchOf(term: string, words: string[]): number {
  if (words.includes(term) || SYNONYMS.get(term)?.some((synonym) => words.includes(synonym))) return 1;
  const mayStartWord = term.length > 1 && !/^\d/.test(term);
  return mayStartWord && words.some((word) => word.startsWith(term)) ? 0.5 : 0;
}

/** How well a CRS's words match a query's, or undefined if one is missing. */
function relevance(
  terms: string[],
  name: string[],
  { place, others }: Words,
  countryServed: string[],
): number | undefined {
  let sum = 0;
  let named = 0;
  for (const term of terms) {
    const inName = matchOf(term, name);
    const match = Math.max(
      inName,
      0.9 * matchOf(term, place),
      0.7 * matchOf(term, others),
      countryServed.includes(term) ? 0.8 : 0,
    );
    if (match === 0 && !OPTIONAL.has(term)) return undefined;
    sum += match;
    named += inName;
  }
  if (sum === 0) return undefined;
  // A whole name, typed out, beats any better-known CRS that has the same words and more.
  const [phrase, whole] = [terms, name].map((words) => ` ${words.join(' ')} `);
  const orderBonus = whole === phrase || whole === ` world${phrase}` ? 6 : Number(whole.includes(phrase)) / 2;
  return (5 * sum) / terms.length + Math.min(1, named / name.length) + orderBonus;
}

/** The areas that are named after a continent or a hemisphere, as those of UTM zones are, and not after countries. */
const REGION = /^(World|Europe|Africa|Asia|Australasia|(North|South|Latin) America)\b/;

/** The country that a query names, as its words and the largest area under its name. */
function countryIn(terms: string[]): { words: string[]; area: Extent } | undefined {
  const words = (wordsByRow ??= wordsOfAll());
  const named = allListed().flatMap(({ entry: { area }, areaName }, row) => {
    const { country } = words[row];
    const isNamed =
      area && country.length > 0 && country.every((word) => terms.includes(word)) && !REGION.test(areaName);
    return isNamed ? [{ words: country, area, score: magnitudeOf(area) }] : [];
  });
  return best(named, 1)[0];
}

/** Whether a CRS is a zone of a region, such as UTM zone 32N, that runs through a country. */
function isZoneIn({ entry: { area }, areaName }: Listed, country: Extent): boolean {
  return area !== undefined && area[2] - area[0] <= 12 && REGION.test(areaName) && reachesInto(area, country);
}

function termsOf(query: string): string[] {
  const typed = wordsOf(query.slice(0, 1000)).join(' ');
  return wordsOf(inRegistryWords(typed));
}

function byWords(query: string): { listed: Listed; score: number }[] {
  const code = parseCode(query.trim());
  const coded = code && findEntry(REGISTRY, code.split('+')[0]);
  const wanted = coded && coded.kind === 'compound' ? coded.horizontal : coded && coded.code;
  const readings = [termsOf(query), wordsOf(query.slice(0, 1000))].filter(({ length }) => length <= MOST_WORDS);
  const distinct = String(readings[0]) === String(readings[1]) ? readings.slice(1) : readings;
  const words = (wordsByRow ??= wordsOfAll());
  const country = countryIn(distinct[0] ?? []);
  return allListed().flatMap((listed, row) => {
    if (listed.entry.code === wanted) return [{ listed, score: Number.MAX_VALUE }];
    const served = country && isZoneIn(listed, country.area) ? country.words : [];
    let score = -Infinity;
    for (const name of words[row].names) {
      for (const terms of distinct) score = Math.max(score, relevance(terms, name, words[row], served) ?? -Infinity);
    }
    return score > -Infinity ? [{ listed, score: score + listed.prominence }] : [];
  });
}

/** The edges of a box are not counted, since that of a map's view or of a data set is seldom tight. */
function serves({ entry }: Listed, [west, south, east, north]: Extent): boolean {
  const [across, along] = [(east - west) / 10, (north - south) / 10];
  return entry.area !== undefined && covers(entry.area, [west + across, south + along, east - across, north - along]);
}

/** A CRS suits a place the better the more closely it was made for it, down to about the size of a province. */
function suitability({ entry, prominence }: Listed, box: Extent): number {
  const magnitude = Math.max(0.5, magnitudeOf(entry.area!));
  const continentalPenalty = 1.5 * Math.max(0, magnitude - 3.5);
  // The corners of a country's box are mostly in other countries.
  const marginality = 1.5 * edgeNearness(entry.area!, middleOf(box)) ** 4;
  return prominence - 0.8 * magnitude - marginality - continentalPenalty - (entry.kind === 'geographic' ? 2 : 0);
}

function byPlace(box: Extent): { listed: Listed; score: number }[] {
  const current = allListed().filter((listed) => !listed.entry.deprecated && serves(listed, box));
  return current.map((listed) => ({ listed, score: suitability(listed, box) }));
}

/**
 * The registry's CRSs that match a query, best first. The query is words of a name, an alias or a place, or a code; or
 * else a place `[longitude, latitude]` or a box in degrees, for the CRSs that suit it.
 */
export function search(query: string | number | readonly number[], options?: SearchOptions): CrsSummary[] {
  const limit = checkedLimit(options?.limit);
  const area = options?.area && checkedBox(options.area, 'area');
  const isText = typeof query === 'string' || typeof query === 'number';
  if (!isText && !Array.isArray(query)) refuseArgument('search takes words, a code, a place or a box');
  const found = isText ? byWords(String(query)) : byPlace(checkedBox(query, 'The place'));
  const served = area ? found.filter(({ listed }) => serves(listed, area)) : found;
  return best(served, limit).map(({ listed }) => summaryOf(listed));
}
