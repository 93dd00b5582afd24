// How long warping holds the page's main thread, beside OpenLayers' own reprojection of the same tiles.
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { launchChromium } from '../chromium.js';
import { show } from './timing.js';

const ZOOMS = [3, 4, 5, 6, 7, 5];
const ROUNDS = 3;

/** Fine lines on a gradient, so that it takes as long to decode as a map's tile. */
function tilePng() {
  const png = new PNG({ width: 256, height: 256 });
  for (let k = 0; k < 256 * 256; k++) {
    const [x, y] = [k % 256, k >> 8];
    png.data.set((x * x + 3 * y * y) % 97 < 9 ? [40, 40, 40, 255] : [x, 200, y, 255], 4 * k);
  }
  return PNG.sync.write(png);
}

async function serve() {
  const options = { bundle: true, write: false, outdir: 'out', loader: { '.png': 'dataurl' }, logLevel: 'error' };
  const { outputFiles } = await build({ entryPoints: ['tools/bench/warp-page.js'], ...options });
  const [script, style] = ['.js', '.css'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
  const files = {
    '/': `<!doctype html><meta charset="utf-8"><style>${style}</style><body style="margin:0"><div id="map" style="height:100vh"></div><script src="/page.js"></script>`,
    '/page.js': script,
  };
  const tile = tilePng();
  const server = createServer(({ url }, response) => response.end(files[url] ?? tile));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return server;
}

/** The milliseconds of each task, in the thread's own time, which other programs on the machine do not lengthen. */
function mainThreadTasks({ traceEvents }) {
  const { pid, tid } = traceEvents.find(({ name }) => name === 'FireAnimationFrame');
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
  return tasks.map(({ tdur = 0 }) => tdur / 1000);
}

async function measure(browser, page, stack) {
  await page.reload();
  await page.evaluate(async (stack) => void (window.zoomTo = await window.stacks[stack]()), stack);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
  for (const zoom of ZOOMS) await page.evaluate((zoom) => window.zoomTo(zoom), zoom);
  const tasks = mainThreadTasks(JSON.parse(await browser.stopTracing()));
  return { longest: tasks.reduce((most, time) => Math.max(most, time)), all: tasks.reduce((sum, time) => sum + time) };
}

const median = (numbers) => numbers.sort((one, other) => one - other)[numbers.length >> 1];

export async function benchWarp() {
  const [server, browser] = await Promise.all([serve(), launchChromium()]);
  try {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const stacks = await page.evaluate(() => Object.keys(window.stacks));
    const runs = stacks.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [k, stack] of stacks.entries()) runs[k].push(await measure(browser, page, stack));
    const longest = runs.map((rounds) => median(rounds.map((run) => run.longest)));
    const rowOf = (k) => ({
      'longest task': Math.round(longest[k]),
      "÷ OpenLayers' own": Number((longest[k] / longest[0]).toFixed(2)),
      'all tasks': Math.round(median(runs[k].map((run) => run.all))),
    });
    const title = `Six zooms around the South Pole at 1920 × 1080, in Chromium ${browser.version()}, ms`;
    show(title, Object.fromEntries(stacks.map((stack, k) => [stack, rowOf(k)])));
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
}
