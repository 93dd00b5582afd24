// Holds the built package, and proj4, to PROJ over the current EPSG and Esri registries.
//   npm run conformance [-- --sample N]    with a sample, every Nth CRS and the first two of each method
// The whole run takes about ten minutes on two cores.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { parseCrs } from '../../dist/src/index.js';
import { openProj } from '../proj.js';
import { referenceCase } from './cases.js';
import { judgeArea, judgeBounds, judgeOurs, judgeProj4, judgeWriter, WRITERS } from './judges.js';

const sample = Number(parseArgs({ options: { sample: { type: 'string', default: '1' } } }).values.sample);
const counts = {};
const faults = [];
const seen = new Map();

/** The manual names these as not supported. Their refusals are counted, and any other is a fault. */
const UNSUPPORTED = ['Adams_Square_II'];

/**
 * The manual names these too. We do not read `+proj=tmerczoned`, and PROJ, which writes no WKT 1 for that method,
 * misreads ours.
 */
const KNOWN = ['read proj, prjkit: refused', 'write wkt1: wrong'].map(
  (fault) => `${fault} Transverse Mercator Zoned Grid System`,
);

function record(row, result, item) {
  (counts[row] ??= { right: 0, wrong: 0, refused: 0 })[result]++;
  const mustRun = /^read .* prjkit$/.test(row) && !UNSUPPORTED.includes(item.method);
  const isFault = result === 'wrong' ? !/proj4$|^area/.test(row) : result === 'refused' && mustRun;
  if (isFault && !KNOWN.includes(`${row}: ${result} ${item.method}`))
    faults.push(`${row}: ${result}, ${item.id} (${item.method})`);
}

const threads = Math.min(4, availableParallelism());
const contexts = [];
while (contexts.length < threads) contexts.push(await openProj(threads));
const [first] = contexts;
const all = [...(await first.list('EPSG')), ...(await first.list('ESRI'))];
const chosen = all.filter(
  ({ projectionMethodName: method }, k) =>
    seen.set(method, (seen.get(method) ?? 0) + 1).get(method) <= 2 || k % sample === 0,
);
let skipped = 0;

async function judge(proj, info) {
  const item = await referenceCase(proj, info);
  if (!item) {
    skipped++;
    return;
  }
  for (const [dialect, text] of Object.entries(item.texts)) {
    for (const [library, judge] of [
      ['prjkit', judgeOurs],
      ['proj4', judgeProj4],
    ]) {
      const result = judge(item, text);
      record(`read ${dialect}, ${library}`, result, item);
      record(`all read, ${library}`, result, item);
    }
  }
  const text = item.texts.projjson ?? item.texts.wkt2;
  if (!text || judgeOurs(item, text) === 'refused') return;
  const crs = parseCrs(text);
  for (const [dialect, write] of Object.entries(WRITERS))
    record(`write ${dialect}`, await judgeWriter(item, crs, write), item);
  record('bounds hold the round trip', judgeBounds(crs), item);
  record('area of use within the bounds', judgeArea(item, crs), item);
}

const waiting = [...chosen];
let done = 0;
await Promise.all(
  contexts.map(async (proj) => {
    while (waiting.length) {
      await judge(proj, waiting.shift());
      if (++done % 250 === 0) console.log(`${done} of ${chosen.length} after ${Math.round(process.uptime())} s`);
    }
  }),
);
await first.close();

console.log(`${chosen.length} of ${all.length} CRSs, of which PROJ is no reference for ${skipped}`);
console.table(Object.fromEntries(Object.entries(counts).sort()));
for (const fault of faults.filter((line) => !line.startsWith('all'))) console.error(fault);
process.exit(faults.length ? 1 : 0);
