// The whole task of editing a file, but for the map: GDAL writes the shapefile, and reads what the page saves.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { expectNear } from '../../support/near.js';
import { box, collection, feature, LONG_LINE } from '../../support/saving.js';

/** In Toronto, in NAD27 / UTM zone 17N, and clockwise, as a shapefile has it. */
export const PLOT = box(629800.125, 4832700.5, 629950.25, 4832850.75).reverse();

/** So long that the shift for all the data is 18 m from that for the plot alone. */
const STRIP = [...LONG_LINE.geometry.coordinates, [630100, 4833000], [630000, 4833000]].reverse();

export function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'prjkit-editing-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function upload(page, folder) {
  const features = [PLOT, STRIP].map((ring, k) => feature('Polygon', [ring], { properties: { lot: k } }));
  writeFileSync(join(folder, 'lots.json'), JSON.stringify(collection(...features)));
  execFileSync('ogr2ogr', ['-overwrite', '-a_srs', 'EPSG:26717', 'lots.shp', 'lots.json'], { cwd: folder });
  await page.setInputFiles(
    'input[type=file]',
    ['shp', 'dbf', 'prj'].map((ending) => join(folder, `lots.${ending}`)),
  );
  await page.waitForFunction(() => window.layer);
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/**
 * Checks the file after the plot's second corner was dragged 40 pixels to the east, and a line was drawn from its first
 * corner to 60 pixels south of that. A pixel is a metre of UTM zone 17N, whose grid is the file's.
 */
export async function expectSaved(page, folder) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Save', { exact: true }).click(),
  ]);
  const path = join(folder, 'saved.geojson');
  await download.saveAs(path);
  const gdal = (command, ...options) => execFileSync(command, options, { encoding: 'utf8' });
  expect(gdal('gdalsrsinfo', '-o', 'epsg', path)).toContain('EPSG:26717');
  const { features } = JSON.parse(gdal('ogr2ogr', '-f', 'GeoJSON', '/vsistdout/', path));
  const [[plot], [strip], line] = features.map(({ geometry }) => geometry.coordinates);
  expect(features.map(({ properties }) => properties.lot)).toEqual([0, 1, undefined]);
  expect(strip.map(String).sort()).toEqual(expect.arrayContaining(STRIP.map(String)));
  expect([strip.length, plot.toSpliced(1, 1)]).toEqual([STRIP.length, PLOT.toSpliced(1, 1)]);
  expectNear(plot[1], [PLOT[1][0] + 40, PLOT[1][1]], 2);
  expectNear(line.flat(), [...PLOT[0], PLOT[0][0], PLOT[0][1] - 60], 2);
}
