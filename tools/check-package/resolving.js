// prjkit/resolve loads its parts on demand in each toolchain, and a page that uses it downloads little.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { judgeSize } from '../sizes.js';
import { blocksOf, createConsumer } from './consumer.js';
import { page, script, visit } from './pages.js';

const LIMITS = { budget: 100_000, ceiling: 128_000 };

const PROOF = `import { createTransform } from 'prjkit';
import { resolveCrs } from 'prjkit/resolve';
resolveCrs({ ProjectedCSTypeGeoKey: 27572 }).then((crs) => {
  const [x, y] = createTransform('EPSG:4326', crs).forward([2.294481, 48.85837]);
  if (!(Math.hypot(x - 596914.626, y - 2428893.589) < 0.002)) throw new Error('Wrong place');
  if (globalThis.document) document.title = 'done';
});`;

const REGISTER = `import { registerProjection } from 'prjkit/ol';
import { resolveCrs } from 'prjkit/resolve';
document.title = registerProjection(await resolveCrs(new URLSearchParams(location.search).get('crs'))).getCode();`;

export async function checkResolving({ folder, source, browser, lambertPrj }) {
  const root = join(folder, 'resolve');
  const importMap = blocksOf('docs/toolchains.md', 'html').find((block) => block.includes('importmap'));
  const run = createConsumer(root, source, ['ol', 'vite', 'webpack', 'esbuild'], {
    'index.html': page(script('/register.js', 'module')),
    'register.js': REGISTER,
    'proof.js': PROOF,
    'webpack.html': page(script('/webpack/main.js')),
    'esbuild.html': page(script('/esbuild/proof.js', 'module')),
    'import-map.html': page(importMap, script('/proof.js', 'module')),
  });
  run('node', 'proof.js');
  run.webpack('./proof.js', 'webpack');
  run('npx', 'esbuild', 'proof.js', '--bundle', '--splitting', '--format=esm', '--outdir=esbuild', '--log-level=error');
  for (const name of ['webpack', 'esbuild', 'import-map']) {
    await visit(browser, root, `${name}.html`, "document.title === 'done'");
  }

  run('npx', 'vite', 'build', '--logLevel', 'error');
  for (const [input, code] of [
    ['EPSG:3031', 'EPSG:3031'],
    ['EPSG:25832', 'EPSG:25832'],
    [lambertPrj, 'EPSG:27572'],
  ]) {
    const path = `index.html?crs=${encodeURIComponent(input)}`;
    const files = await visit(browser, join(root, 'dist'), path, `document.title === '${code}'`);
    const size = files.reduce((sum, bytes) => sum + gzipSync(bytes, { level: 9 }).length, 0);
    judgeSize(`Resolving and registering ${code}, in ${files.length} files`, size, LIMITS);
  }
}
