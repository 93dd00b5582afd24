import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../../tools/entries.js';
import { LAMBERT_II_ESRI, WGS84 } from '../support/texts.js';
import { cs2cs, LON_LAT, useFolder } from './support/demo-files.js';
import { enter, LIBRARIES, PATIENCE, serveBuilt, shareOf, useDemo } from './support/demo.js';
import { STAND_IN, standInForOpenFreeMap } from './support/demo-open-free-map.js';

const it = useDemo();
const folder = useFolder();
symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), folder.path('node_modules'), 'junction');

async function copy(tabs: string, tab: string, source: string): Promise<string> {
  await it.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await it.page.click(`${tabs} >> text="${tab}"`);
  await it.page.click(`[data-copy=${source}]`);
  return it.page.evaluate(() => navigator.clipboard.readText());
}

test('PROJ reads each copied dialect as the same CRS', async () => {
  await enter(it.page, '2263');
  const point = [988000, 212000];
  const [expected] = cs2cs('EPSG:2263', LON_LAT, point);
  const starts = {
    'Esri .prj': 'PROJCS["NAD',
    'WKT 1': 'PROJCS["NAD83 /',
    'WKT 2': 'PROJCRS[',
    PROJ: '+proj=lcc',
    PROJJSON: '{',
  };
  for (const [dialect, start] of Object.entries(starts)) {
    const text = await copy('#dialects', dialect, 'definition');
    expect(text.slice(0, start.length)).toBe(start);
    const [[longitude, latitude]] = cs2cs(text, LON_LAT, point);
    expect(Math.hypot(longitude - expected[0], latitude - expected[1]), dialect).toBeLessThan(1e-8);
  }
});

const AWKWARD = LAMBERT_II_ESRI.replace('NTF_Paris_Lambert_Zone_II', "It's \\ ${a} </script>").replace('],', '],\n');
const SHIFTED = WGS84.replace(']],', '],TOWGS84[1,2,3]],').replace(/]$/, ',AUTHORITY["EPSG","4326"]]');

/** With the country that is painted, and the share of the first view that it must take: not the world, nor a street. */
const CASES = [
  ['a code', '27700', 'United Kingdom', [0.02, 0.3]],
  ['an awkward text', AWKWARD, 'France', [0.05, 0.6]],
  ['EPSG:4326 with a shift', SHIFTED, 'Russia', [0.005, 0.1]],
] as const;

describe.each(Object.values(LIBRARIES))('the program for %s, pasted into an empty Vite page,', (library) => {
  // The three differ only after the CRS is read, so one library takes the plain case for all.
  test.each(CASES.slice(library === 'OpenLayers' ? 0 : 1))('runs for %s', async (_, query, country, [least, most]) => {
    await enter(it.page, query);
    const program = await copy('#libraries', library, 'program');
    expect(program).not.toMatch(/'prjkit(\/(ol|leaflet|resolve|epsg))?'/);
    const root = dirname(
      folder.write('index.html', `<!doctype html><meta charset="utf-8"><script type="module">${program}</script>`),
    );
    const server = await serveBuilt({ root, resolve: { alias: ENTRIES } });
    try {
      await standInForOpenFreeMap(it.page, country);
      await it.page.goto(server.url);
      const share = (isColour) => expect.poll(() => shareOf(it.page, 'body > div', isColour), PATIENCE);
      await share(STAND_IN.isMarked).toBeGreaterThan(least);
      await share(STAND_IN.isWater).toBeGreaterThan(0.1);
      await share(STAND_IN.isMarked).toBeLessThan(most);
      // Without the library's style sheet, its controls would be laid out as text.
      const controls = it.page.locator('.ol-zoom, .leaflet-top.leaflet-left, .maplibregl-ctrl-bottom-right');
      expect(await controls.first().evaluate((control) => getComputedStyle(control).position)).toBe('absolute');
    } finally {
      await server.close();
    }
  });
});
