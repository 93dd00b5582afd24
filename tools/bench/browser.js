import { build } from 'esbuild';
import { launchChromium } from '../chromium.js';
import { bundleOf } from '../sizes.js';
import { show } from './timing.js';

/** Each entry as a bundler leaves it, evaluated in a page, with the map libraries left out. */
async function importTimes(page) {
  const times = {};
  for (const entry of ['proj4', 'prjkit', 'prjkit/ol', 'prjkit/leaflet', 'prjkit/epsg']) {
    const code = await bundleOf(
      `export * from '${entry}'; ${entry === 'proj4' ? "export { default } from 'proj4'" : ''}`,
      { format: 'cjs' },
    );
    times[entry] = await page.evaluate((source) => window.timeImport(source), code);
  }
  return times;
}

export async function benchBrowser() {
  const { outputFiles } = await build({
    entryPoints: ['tools/bench/page.js'],
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.setContent('<div id="map" style="width:1280px;height:720px"></div>');
    await page.addScriptTag({ content: outputFiles[0].text });
    show('Importing, ms', await importTimes(page));
    show(
      `A million vertices into Lambert II in Chromium ${browser.version()}, ms`,
      await page.evaluate(() => window.benchVertices()),
    );
    show('Filling 1280 × 720 pixels with WarpedTileLayer, ms', await page.evaluate(() => window.benchWarp()));
  } finally {
    await browser.close();
  }
}
