import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { expectDotAt, useMapPage, VERSIONS } from '../support/browser.js';

const folder = mkdtempSync(join(tmpdir(), 'prjkit-geotiff-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A GeoTIFF by GDAL, of 128 pixels of 10 m a side, with a red dot at a place that GDAL has projected. */
function geoTiff(crs, place) {
  const gdal = (tool, options, input = '') => execFileSync(tool, options, { cwd: folder, input, encoding: 'utf8' });
  const [x, y] = gdal('gdaltransform', ['-s_srs', 'EPSG:4326', '-t_srs', crs], place.join(' ')).split(' ').map(Number);
  const isDot = (k) => Math.hypot((k % 128) + 0.5 - 40, Math.floor(k / 128) + 0.5 - 90) < 5;
  const pixels = Array.from({ length: 128 * 128 }, (_, k) => (isDot(k) ? [255, 0, 0] : [255, 255, 255])).flat();
  writeFileSync(join(folder, 'dot.ppm'), Buffer.concat([Buffer.from('P6 128 128 255\n'), Buffer.from(pixels)]));
  const corners = [x - 400, y + 900, x + 880, y - 380].map(String);
  gdal('gdal_translate', ['-q', '-a_srs', crs, '-a_ullr', ...corners, 'dot.ppm', 'dot.tif']);
  return [...readFileSync(join(folder, 'dot.tif'))];
}

const NANTES = [-1.55, 47.22];
const FILES = [
  ['a code', 'EPSG:27572', NANTES],
  ['a polar code', 'EPSG:3031', [166.67, -67.85]],
  ['user-defined keys', '+proj=lcc +lat_1=44 +lat_2=50 +lat_0=46 +lon_0=5 +x_0=123456 +datum=WGS84', NANTES],
  ['user-defined keys and datum', '+proj=tmerc +lon_0=1 +k=0.9 +ellps=intl +towgs84=-87,-98,-121', NANTES],
];

describe.each(VERSIONS.ol)('%s', (_, alias) => {
  const it = useMapPage(alias, 'geotiff-page.js');

  test.each(FILES)('a GeoTIFF with %s lines up after one call', async (_, crs, place) => {
    await it.page.evaluate(
      async ([bytes, place]) => {
        resolveProjections(resolveCrs, { GeoTIFF });
        await show(sourceOf(bytes), place);
      },
      [geoTiff(crs, place), place],
    );
    await expectDotAt(it.page, [320, 240], 1.5);
  });

  test('it lines up in its own projection too', async () => {
    await it.page.evaluate(
      async ([bytes, place]) => {
        resolveProjections(resolveCrs, { GeoTIFF });
        await show(sourceOf(bytes), place, true);
      },
      [geoTiff(FILES[3][1], NANTES), NANTES],
    );
    await expectDotAt(it.page, [320, 240], 1.5);
  });

  test.skipIf(alias.ol)('loadMissingProjection works with the class left as it is', async () => {
    await it.page.evaluate(
      async ([bytes, place]) => {
        resolveProjections(resolveCrs);
        await show(sourceOf(bytes, { loadMissingProjection: true }), place);
      },
      [geoTiff('EPSG:27572', NANTES), NANTES],
    );
    await expectDotAt(it.page, [320, 240], 1.5);
  });

  test('keys that cannot be read are an error of the source, and a given projection is kept', async () => {
    const bytes = Buffer.from(geoTiff('EPSG:27572', NANTES));
    // The entry of ProjectedCSTypeGeoKey, whose code becomes one that no registry has.
    const entry = bytes.indexOf(Buffer.from(Uint16Array.of(3072, 0, 1, 27572).buffer));
    bytes.writeUInt16LE(1234, entry + 6);
    const outcome = await it.page.evaluate(
      async (bytes) => {
        resolveProjections(resolveCrs, { GeoTIFF });
        resolveProjections(resolveCrs, { GeoTIFF });
        const [unread, given] = [sourceOf(bytes), sourceOf(bytes, { projection: 'EPSG:3857' })];
        const refusal = await unread.getView().catch((error) => error.code);
        return [refusal, unread.getState(), unread.getError().name, (await given.getView()).projection.getCode()];
      },
      [...bytes],
    );
    expect(outcome).toEqual(['unknown-code', 'error', 'CrsError', 'EPSG:3857']);
  });
});
