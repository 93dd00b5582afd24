// Damages valid definitions at random. Any input must give a Crs or a CrsError, and a Crs must be usable.
import { lookup } from '../src/epsg/index.ts';
import { createTransform, CrsError, parseCrs, toProjJson, toProjString, toWkt } from '../src/index.ts';

const WRITERS = [
  toWkt,
  (crs) => toWkt(crs, 'esri'),
  (crs) => toWkt(crs, 'wkt2'),
  (crs) => JSON.stringify(toProjJson(crs)),
  toProjString,
];
const PIECES = [
  ...'[](){}",:;+-=.\\\' \n\0“”',
  '""',
  '1e999',
  '__proto__',
  'constructor',
  'null',
  '[]',
  '{}',
  'AXIS["x",UP]',
  'TOWGS84[1]',
  'BOUNDCRS[',
  'EXTENSION["PROJ4","+proj=ups"],',
];
const NUMBERS = ['0', '90', '-90', '180', '360', '1', '-1', '1e-12', '89.9999999', '1e9', '1e300', '45'];

function seeds() {
  const crss = [27572, 3031, 32661, 2056, 5514, 3857, 4807, 2222, 5070, 6247, 27200, 54042, 102498, 4979].map(lookup);
  crss.push(parseCrs('+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121,0,0,1,2 +vunits=ft'));
  const written = crss.flatMap((crs) => WRITERS.flatMap((write) => unlessRefused(() => write(crs)) ?? []));
  return [
    ...written,
    'Projection LAMBERT\nUnits METERS\nSpheroid INT1909\nParameters\n49 50 0 /* one\n51 10 0\n4 22 2.9\n90 0 0\n150000\n5400088',
  ];
}

function unlessRefused(run) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof CrsError)) throw error;
  }
}

export function fuzz({ seed, runs }) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const pick = (list) => list[below(list.length)];
  const texts = seeds();
  const replaceOne = (text, pattern, replacement) => {
    const match = pick([...text.matchAll(pattern)]);
    return match ? text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length) : text;
  };
  const damages = [
    (text, at) => text.slice(0, at) + pick(PIECES) + text.slice(at + below(3)),
    (text, at) => text.slice(0, at) + text.slice(at + below(60)),
    (text, at) => text.slice(0, at) + pick(texts).slice(below(400)),
    (text) => replaceOne(text, /-?\d[\d.]*/g, pick(NUMBERS)),
    (text) => replaceOne(text, /[a-z_]{3,}/gi, pick(pick(texts).match(/[a-z_]{3,}/gi))),
    (text) => replaceOne(text, /,[A-Z]+\[[^[\]]*\]|"\w+":("[^"]*"|[\d.]+),| \+\S+/g, ''),
    (text) =>
      replaceOne(text, /(?<=":)("[^"]*"|[\d.]+|\{[^{}]*\})/g, pick(['null', '[]', '{}', '""', '7', 'true', '[null]'])),
  ];

  const result = { read: 0, refused: 0, findings: [] };
  for (let run = 0; run < runs; run++) {
    let text = pick(texts);
    for (let count = 1 + below(3); count--;) text = pick(damages)(text, below(text.length));
    try {
      const crs = unlessRefused(() => parseCrs(text));
      result[crs ? 'read' : 'refused']++;
      if (!crs) continue;
      if (!crs.extent.every(Number.isFinite)) throw new Error('The extent is not finite');
      createTransform('EPSG:4326', crs).forward([2, 48]);
      unlessRefused(() => pick(WRITERS)(crs));
    } catch (error) {
      result.findings.push({ text, error: String(error) });
    }
  }
  return result;
}
