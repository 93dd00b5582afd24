// The definitions of the epsg-index package, as epsg.io gives them, each with a seeded place in its area of use.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import original from 'proj4';

export const VERDICTS = new URL('verdicts.csv', import.meta.url);

/** In metres. */
export const TOLERANCE = 0.01;

/** A number from 0 to 1 that depends only on its arguments, so that a sample has the places of the whole run. */
export const seeded = (code, draw) =>
  Math.abs(Math.sin(27572 + Number(code) * 12.9898 + draw * 78.233) * 43758.5453) % 1;

function placeIn({ code, bbox: [north, west, south, east] }) {
  const longitude = west + ((east - west + 360) % 360 || 360) * (0.1 + 0.8 * seeded(code, 1));
  const latitude = south + (north - south) * (0.1 + 0.8 * seeded(code, 2));
  return [((longitude + 180) % 360) - 180, latitude].map((degrees) => Number(degrees.toFixed(4)));
}

export function loadCases() {
  const entries = JSON.parse(readFileSync(createRequire(import.meta.url).resolve('epsg-index/all.json'), 'utf8'));
  return Object.values(entries).flatMap((entry) =>
    ['wkt', 'proj4']
      .filter((dialect) => entry[dialect])
      .map((dialect) => ({
        id: `${entry.code} ${dialect}`,
        code: entry.code,
        text: entry[dialect],
        place: placeIn(entry),
      })),
  );
}

/** What a conversion gives, or undefined if it throws or has no finite answer. */
function outcome(convert) {
  try {
    const point = convert();
    return point.every(Number.isFinite) ? point : undefined;
  } catch {
    return undefined;
  }
}

export const apart = (one, other) => (one && other ? Math.hypot(one[0] - other[0], one[1] - other[1]) : Infinity);

/** Both libraries' images of the place, and whether they differ either way. Nothing, if proj4 cannot convert it. */
export function compare(alias, { text, place }) {
  const theirs = outcome(() => original(text, place));
  if (!theirs) return undefined;
  const { projName, to_meter = 1 } = original.Proj(text);
  const metres = projName === 'longlat' ? 111_320 : to_meter;
  const ours = outcome(() => alias(text, place));
  const [theirsBack, oursBack] = [original, alias].map((library) => outcome(() => library(text).inverse(theirs)));
  const differs = apart(ours, theirs) * metres > TOLERANCE || apart(oursBack, theirsBack) * 111_320 > TOLERANCE;
  return { ours, theirs, metres, differs };
}

const SHIFT = /(?<=towgs84[=[])[^ \]]+/i;
export const shiftIn = (text) => SHIFT.exec(text)?.[0];

/** The text with the rotations that the alias used, if it corrected them. For years epsg.io gave them the wrong signs. */
export function corrected(alias, text) {
  const stated = shiftIn(text)?.split(',').map(Number);
  if (stated?.length !== 7) return undefined;
  const used = alias
    .Proj(text)
    .datum.datum_params.slice(3, 6)
    .map((radians) => (radians * 648000) / Math.PI);
  if (used.every((seconds, k) => Math.abs(seconds - stated[3 + k]) < 1e-9)) return undefined;
  return text.replace(SHIFT, stated.toSpliced(3, 3, ...used).join());
}

/** By a case's id: where PROJ puts its place, and the accuracy in metres that PROJ states for that. */
export function readVerdicts() {
  const rows = readFileSync(VERDICTS, 'utf8').match(/^\d.*/gm);
  return new Map(
    rows.map((row) => {
      const [id, ...numbers] = row.split(',');
      const [x, y, accuracy] = numbers.map(parseFloat);
      return [id, { image: Number.isNaN(x) ? undefined : [x, y], accuracy }];
    }),
  );
}
