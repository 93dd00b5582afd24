// Damages valid input at random. Any input must be read or get a CrsError, and what is read must be usable.
import { unlessRefused } from './fuzz-readers/damage.js';
import { containers } from './fuzz-readers/containers.js';
import { definitions } from './fuzz-readers/definitions.js';
import { geojson } from './fuzz-readers/geojson.js';
import { grids } from './fuzz-readers/ntv2.js';
import { capabilities, matrixSets, worldFiles } from './fuzz-readers/tiles.js';
import { vectorTiles } from './fuzz-readers/vector-tiles.js';

/** Each has `seeds` to start from, `damages`, a `read`, a `check` of what was read, and its `share` of a long run. */
export const READERS = { definitions, containers, capabilities, matrixSets, worldFiles, grids, geojson, vectorTiles };

function randomFrom(seed) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  return { below, pick: (list) => list[below(list.length)] };
}

/** An input that takes more than `mostSeconds` of processor time is a finding too. */
export function fuzz({ seed, runs, reader = 'definitions', mostSeconds = Infinity }) {
  const { seeds, damages, read, check, show = String } = READERS[reader];
  const random = randomFrom(seed);
  const inputs = seeds();
  const result = { read: 0, refused: 0, findings: [] };
  for (let run = 0; run < runs; run++) {
    let input = random.pick(inputs);
    for (let count = 1 + random.below(3); count--;) input = random.pick(damages)(input, random, inputs);
    try {
      const start = process.cpuUsage();
      const value = unlessRefused(() => read(input));
      result[value ? 'read' : 'refused']++;
      if (value) check(value, random);
      if (process.cpuUsage(start).user > mostSeconds * 1e6) throw new Error(`It took over ${mostSeconds} s`);
    } catch (error) {
      result.findings.push({ text: show(input), error: String(error) });
    }
  }
  return result;
}
