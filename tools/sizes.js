import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Some code with all that it needs but the map libraries, minified. `prjkit` is the package in `resolveDir`. */
export async function bundleOf(contents, { resolveDir = '.', format = 'esm' } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format,
    external: ['ol', 'leaflet'],
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * In gzipped bytes. A `ceiling` marks a size that is known to be over its `budget`. The excess is
 * reported on every run, and further growth fails. The registry has grown with EPSG's, and a page that reads at run time
 * holds about 23 kB for running, 20 that every reading needs, 17 for WKT and 1 to 6 of datums.
 */
export function judgeSize(name, size, { budget, ceiling = budget }) {
  const excess = size > budget ? `, which is ${size - budget} OVER its budget of ${budget}` : '';
  console.log(`${name}: ${size} bytes gzipped${excess}`);
  if (size > ceiling) throw new Error(`${name} has grown past ${ceiling} bytes`);
}

// The full adapters answer any text at once, so they hold every reader, method and datum shift.
const LIMITS = {
  "export { registerProjection } from 'prjkit/ol'": { budget: 100_000, ceiling: 102_000 },
  "export { toLeafletCrs } from 'prjkit/leaflet'": { budget: 100_000, ceiling: 102_000 },
  "export * from 'prjkit/epsg'": { budget: 250_000, ceiling: 265_000 },
};

export async function checkSizes(resolveDir) {
  for (const [code, limits] of Object.entries(LIMITS)) {
    judgeSize(code, gzipSync(await bundleOf(code, { resolveDir }), { level: 9 }).length, limits);
  }
}
