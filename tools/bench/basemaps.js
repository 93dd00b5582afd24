// A re-cut vector basemap beside the same style in Web Mercator, at the same place and ground scale.
// The tiles are made from world-atlas. For others, set VECTOR_TILES to a folder of z/x/y.pbf that has zooms 0 to 3, and
// VECTOR_STYLE to a style's file.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { tsImport } from 'tsx/esm/api';
import { launchChromium } from '../chromium.js';
import { show } from './timing.js';

const ROUNDS = 3;
const LAST_ZOOM = 3;
const VIEWS = {
  27572: { centre: [2.3, 46.8], metres: 9000 },
  3035: { centre: [10, 52], metres: 9000 },
  3413: { centre: [-45, 72], metres: 9000 },
};

const layerOf = (type, name, members) => ({ id: name, type, source: 'world', 'source-layer': name, ...members });
const OWN_STYLE = {
  version: 8,
  sources: { world: { type: 'vector' } },
  layers: [
    { id: 'land', type: 'background', paint: { 'background-color': 'ivory' } },
    layerOf('fill', 'water', { paint: { 'fill-color': 'lightblue' } }),
    layerOf('fill', 'landcover', { paint: { 'fill-color': 'white' } }),
    layerOf('line', 'boundary', { paint: { 'line-color': 'gray', 'line-dasharray': [3, 2] } }),
    layerOf('symbol', 'place', { layout: { 'text-field': ['get', 'name'], 'text-font': ['sans-serif'] } }),
  ],
};

/** A style's vector layers on our tiles, with local fonts and no sprite. */
function localStyle({ sources, layers }, url) {
  const [id] = Object.entries(sources).find(([, { type }]) => type === 'vector');
  const own = layers.filter(({ source = id }) => source === id);
  return { version: 8, sources: { [id]: { type: 'vector', url } }, layers: own };
}

/** By path, all made beforehand. */
async function tileFiles(folder) {
  const { worldTile } = await tsImport('../../test/support/vector-tiles.ts', import.meta.url);
  const fromFolder = (...tile) => {
    const path = `${folder}/${tile.join('/')}.pbf`;
    return existsSync(path) ? readFileSync(path) : undefined;
  };
  const files = {};
  for (let z = 0; z <= LAST_ZOOM; z++) {
    for (let k = 0; k < 4 ** z; k++) {
      const tile = [z, k >> z, k % 2 ** z];
      files[`/${tile.join('/')}.pbf`] = (folder ? fromFolder : worldTile)(...tile);
    }
  }
  return files;
}

async function serve(buildOptions) {
  const { VECTOR_TILES, VECTOR_STYLE } = process.env;
  const entryPoints = ['tools/bench/basemaps-page.js'];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, logLevel: 'error', ...buildOptions });
  const files = await tileFiles(VECTOR_TILES);
  const server = createServer(({ url }, response) => {
    const path = url.split('?')[0];
    const body = path.startsWith('/maplibre/')
      ? readFileSync(`node_modules/maplibre-gl/dist/${path.slice(10)}`)
      : files[path];
    response.writeHead(body ? 200 : 404, { 'Content-Type': path === '/' ? 'text/html' : 'text/javascript' }).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}`;
  const style = VECTOR_STYLE ? JSON.parse(readFileSync(VECTOR_STYLE, 'utf8')) : OWN_STYLE;
  Object.assign(files, {
    '/': '<body style="margin:0"><div id="map" style="width:1024px;height:640px"></div><script src="/page.js"></script>',
    '/page.js': outputFiles[0].contents,
    '/style.json': JSON.stringify(localStyle(style, `${url}/tiles.json`)),
    '/tiles.json': JSON.stringify({ tiles: [`${url}/{z}/{x}/{y}.pbf`], maxzoom: LAST_ZOOM }),
  });
  return { url, close: () => server.close().closeAllConnections() };
}

/** In milliseconds of the thread's own time, which other programs on the machine do not lengthen. */
function longestTask(trace) {
  const { traceEvents } = JSON.parse(trace);
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mainThreads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && mainThreads.includes(threadOf(event)));
  return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000;
}

/** Milliseconds that all of the browser's processes have used, with their workers and the drawing. */
async function processorTime(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return new Map(processInfo.map(({ id, cpuTime }) => [id, 1000 * cpuTime]));
}

async function measure(browser, url, job) {
  const page = await browser.newPage({ viewport: { width: 1024, height: 640 } });
  await page.goto(url);
  const session = await browser.newBrowserCDPSession();
  const before = await processorTime(session);
  const firstView = await page.evaluate((job) => window.firstView(...job), job);
  const work = [...(await processorTime(session))].reduce((sum, [id, time]) => sum + time - (before.get(id) ?? 0), 0);
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await page.evaluate(() => window.zoomIn().then(() => {}));
  const task = longestTask(await browser.stopTracing());
  await page.close();
  return { firstView, work, task };
}

export async function benchBasemaps(buildOptions, rounds = ROUNDS) {
  const [browser, server] = await Promise.all([launchChromium(), serve(buildOptions)]);
  const tables = { firstView: {}, work: {}, task: {} };
  try {
    for (const library of ['MapLibre', 'OpenLayers']) {
      for (const [code, view] of Object.entries(VIEWS)) {
        const [stock, warped] = [[], []];
        for (let round = 0; round < rounds; round++) {
          stock.push(await measure(browser, server.url, [library, 0, view]));
          warped.push(await measure(browser, server.url, [library, Number(code), view]));
        }
        for (const [figure, table] of Object.entries(tables)) {
          const [theirs, ours] = [stock, warped].map((runs) => Math.min(...runs.map((run) => run[figure])));
          table[`${library}, EPSG:${code}`] = {
            'Web Mercator': Math.round(theirs),
            prjkit: Math.round(ours),
            'prjkit ÷ Web Mercator': Number((ours / theirs).toFixed(2)),
          };
        }
      }
    }
    show(`A vector basemap's first view of 1024 × 640 pixels in Chromium ${browser.version()}, ms`, tables.firstView);
    show('The same in processor time, ms', tables.work);
    show("The main thread's longest task while that map zooms in, ms", tables.task);
  } finally {
    await browser.close();
    server.close();
  }
}
