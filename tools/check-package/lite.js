// The lite entries and the command: what a page downloads in Vite, beside proj4, and that it runs in each toolchain.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleOf, judgeSize } from '../sizes.js';
import { blocksOf, createConsumer } from './consumer.js';
import { page, script, serve, visit } from './pages.js';

// OpenLayers with Lambert II is within a few bytes of this budget, which another zlib could tip it over.
const FIXED = { budget: 24_000, ceiling: 24_300 };
const AT_RUN_TIME = { budget: 50_000, ceiling: 70_000 };
const MOST_ROUNDS = 3;

/** In milliseconds: long enough that a request which waited for another cannot be taken for one of its round. */
const LATENCY = 400;

/** From WGS 84 by PROJ: the Eiffel Tower, and Big Ben. */
const PLACES = {
  27572: [2.294481, 48.85837, 596914.626, 2428893.589],
  27700: [-0.124625, 51.500729, 530268.085, 179643.898],
};

/** Each makes a map in `crs`, and gives where that puts a place. */
const MAPS = {
  ol: `import Map from 'ol/Map.js'; import View from 'ol/View.js'; import { fromLonLat } from 'ol/proj.js';
    import { registerProjection } from 'prjkit/lite/ol';
    function locate(crs, place) {
      const projection = registerProjection(crs);
      const view = new View({ projection, center: fromLonLat(place, projection), zoom: 5 });
      return new Map({ target: 'map', view }).getView().getCenter();
    }`,
  leaflet: `import { Map } from 'leaflet'; import { toLeafletCrs } from 'prjkit/lite/leaflet';
    function locate(crs, [lng, lat]) {
      const map = new Map('map', { crs: toLeafletCrs(crs) }).setView([lat, lng], 5);
      const { x, y } = map.options.crs.project({ lat, lng });
      return [x, y];
    }`,
  node: `import { createTransform } from 'prjkit/lite';
    const locate = (crs, place) => createTransform('EPSG:4326', crs).forward(place);`,
};

/** Each gives the CRS with a code to `show`. */
const SOURCES = {
  module: (code) => `import crs from './grid-${code}.js'; show(crs);`,
  prj: (code) => `import { loadCrs } from 'prjkit/lite'; loadCrs('/${code}.prj').then(show);`,
  'awaited prj': (code) => `import { loadCrs } from 'prjkit/lite'; show(await loadCrs('/${code}.prj'));`,
  code: (code) => `import { resolveCrs } from 'prjkit/lite'; resolveCrs('EPSG:${code}').then(show);`,
};

function programOf(library, source, code) {
  const [lon, lat, x, y] = PLACES[code];
  return `${MAPS[library]} ${SOURCES[source](code)}
    function show(crs) {
      const [x, y] = locate(crs, [${lon}, ${lat}]);
      if (!(Math.hypot(x - ${x}, y - ${y}) < 0.01)) throw new Error('Wrong place');
      if (globalThis.document) document.title = 'done';
    }`;
}

/** The map library gets a file of its own, which is not counted. */
const VITE_CONFIG = `const test = /node_modules.(ol|leaflet|rbush|quickselect|earcut)\\b/;
export default { logLevel: 'error', build: { modulePreload: { polyfill: false },
  rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'library', test }] } } } } };`;

const gzipped = (file) => gzipSync(readFileSync(file), { level: 9 }).length;

/** What a built page downloads of its own scripts, and in how many rounds after the files that its HTML names. */
async function measure(browser, root) {
  const requests = [];
  await serve(root, async (address) => {
    const tab = await browser.newPage();
    const failure = new Promise((_, reject) => tab.on('pageerror', reject));
    let round = 0;
    await tab.route('**/*', async (route) => {
      const request = { path: new URL(route.request().url()).pathname, round: round + 1 };
      requests.push(request);
      await new Promise((resolve) => setTimeout(resolve, LATENCY));
      round = Math.max(round, request.round);
      await route.continue();
    });
    await tab.goto(`${address}/index.html`);
    await Promise.race([failure, tab.waitForFunction(() => document.title === 'done')]);
    await tab.close();
  });
  const scripts = requests.filter(({ path }) => /^\/assets\/(?!library-).*\.js$/.test(path));
  const size = scripts.reduce((sum, { path }) => sum + gzipped(join(root, path)), 0);
  return { size, files: scripts.length, rounds: requests.at(-1).round - 2 };
}

const EVALUATED = {
  proj4: "export { default } from 'proj4'",
  'a module with prjkit/lite/ol':
    "export { default } from './grid-27700.js'; export { registerProjection } from 'prjkit/lite/ol'",
  'prjkit/ol': "export { registerProjection } from 'prjkit/ol'",
};

/** The least of several tries, taken in turns. Each has a text of its own, so that nothing compiled is reused. */
async function reportEvaluation({ root, browser }) {
  const sources = await Promise.all(
    Object.values(EVALUATED).map((code) => bundleOf(code, { resolveDir: root, format: 'cjs' })),
  );
  const tab = await browser.newPage();
  const rounds = await tab.evaluate((texts) => {
    const time = (text) => {
      const start = performance.now();
      new Function('module', 'require', text)({}, () => class {});
      return performance.now() - start;
    };
    return Array.from({ length: 25 }, (_, round) => texts.map((text) => time(`${text}//${round}`)));
  }, sources);
  await tab.close();
  Object.keys(EVALUATED).forEach((name, k) => {
    console.log(`Evaluating ${name}: ${Math.min(...rounds.map((times) => times[k])).toFixed(1)} ms`);
  });
}

/** The README's range for this kind of page holds the size, but for rounding. */
function checkStated(size, isFixed) {
  const pattern = isFixed ? /fixed CRS adds (\d+) to (\d+) kB/ : /at run time adds (\d+) to (\d+) kB/;
  const [claim, least, most] = pattern.exec(readFileSync('README.md', 'utf8').replace(/\s+/g, ' '));
  const kB = Math.round(size / 1000);
  assert(kB >= least && kB <= most, `The README says "${claim}", and a page has ${kB}`);
}

async function checkViteSizes({ root, run, browser }) {
  const build = (program) => {
    writeFileSync(join(root, 'main.js'), program);
    run('npx', 'vite', 'build');
    return measure(browser, join(root, 'dist'));
  };
  const { size } = await build("import proj4 from 'proj4'; proj4('EPSG:3857', [1, 2]); document.title = 'done';");
  console.log(`proj4: ${size} bytes gzipped`);
  for (const library of ['ol', 'leaflet']) {
    for (const source of Object.keys(SOURCES)) {
      for (const code of source === 'awaited prj' ? [27700] : Object.keys(PLACES)) {
        const { size, files, rounds } = await build(programOf(library, source, code));
        const name = `${library}, ${source} of EPSG:${code}, in ${files} files and ${rounds} more rounds`;
        judgeSize(name, size, source === 'module' ? FIXED : AT_RUN_TIME);
        checkStated(size, source === 'module');
        assert(rounds <= (source === 'module' ? 0 : MOST_ROUNDS), name);
      }
    }
  }
}

async function checkToolchains({ root, run, browser }) {
  const [manuals] = blocksOf('docs/lite.md', 'html');
  const forOl = {
    'prjkit/lite/ol': 'prjkit/dist/adapters/ol/lite.js',
    'ol/': 'ol/',
    rbush: 'rbush/index.js',
    quickselect: 'quickselect/index.js',
    earcut: 'earcut/src/earcut.js',
  };
  const more = Object.entries(forOl).map(([name, path]) => `"${name}": "/node_modules/${path}",`);
  const importMap = manuals.replace('"imports": {', `$&${more.join('')}`);
  for (const source of ['module', 'prj', 'code']) {
    for (const library of ['ol', 'leaflet']) {
      const name = `${library}-${source}`;
      writeFileSync(join(root, `${name}.js`), programOf(library, source, 27572));
      run.webpack(`./${name}.js`, `webpack-${name}`);
      run(
        'npx',
        'esbuild',
        `${name}.js`,
        '--bundle',
        '--splitting',
        '--format=esm',
        '--outdir=esbuild',
        '--log-level=error',
      );
      const pages = {
        webpack: page(script(`/webpack-${name}/main.js`)),
        esbuild: page(script(`/esbuild/${name}.js`, 'module')),
        'import-map': page(importMap, script(`/${name}.js`, 'module')),
      };
      for (const [tool, html] of Object.entries(pages)) {
        writeFileSync(join(root, `${tool}-${name}.html`), html);
        await visit(browser, root, `${tool}-${name}.html`, "document.title === 'done'");
      }
    }
    const fromDisk = "new Blob([(await import('node:fs')).readFileSync('27572.prj')])";
    writeFileSync(join(root, 'node.js'), programOf('node', source, 27572).replace("'/27572.prj'", fromDisk));
    run('node', 'node.js');
  }
  run('npx', 'tsc', '--strict', '--noEmit', '--target', 'es2022', '--module', 'nodenext', 'typed.ts');
}

/** A script tag cannot share a module, so `dist/script` has its own copy. */
function checkTablesShippedOnce(root) {
  const names = readdirSync(join(root, 'node_modules/prjkit'), { recursive: true });
  assert.deepEqual(
    names.filter((name) => /\.generated\.(?!js$)/.test(name)),
    [],
  );
}

export async function checkLite({ folder, source, browser, prjOf }) {
  const root = join(folder, 'lite');
  const prjs = Object.keys(PLACES).flatMap((code) => ['', 'public/'].map((at) => [`${at}${code}.prj`, prjOf(code)]));
  const run = createConsumer(root, source, ['ol', 'leaflet', 'proj4', 'vite', 'webpack', 'esbuild', 'typescript'], {
    ...Object.fromEntries(prjs),
    'index.html': page(script('/main.js', 'module')),
    'vite.config.js': VITE_CONFIG,
    'typed.ts': `import { createTransform, type Crs } from 'prjkit/lite'; import grid from './typed-grid.js';
      createTransform('EPSG:4326', grid satisfies Crs);
      // @ts-expect-error The lite entry reads no bytes.
      createTransform(new Uint8Array(), grid);`,
  });
  const print = (file, ...options) =>
    writeFileSync(join(root, file), execFileSync('npx', ['prjkit', 'module', ...options], { cwd: root }));
  print('grid-27700.js', 'EPSG:27700');
  print('grid-27572.js', '27572.prj');
  print('typed-grid.ts', 'EPSG:23031+5782', '--area', '-1,41');
  checkTablesShippedOnce(root);
  await checkViteSizes({ root, run, browser });
  await reportEvaluation({ root, browser });
  await checkToolchains({ root, run, browser });
}
