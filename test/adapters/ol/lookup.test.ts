import { build } from 'esbuild';
import realProj4 from 'proj4';
import { toProjJson, toWkt } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import ownProj4 from 'prjkit/proj4';
import { resolveCrs } from 'prjkit/resolve';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../../../tools/entries.js';
import { expectNear } from '../../support/expect.js';
import { loadOl, OL_VERSIONS } from '../../support/ol.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II_ESRI } from '../../support/texts.js';

describe.each(OL_VERSIONS.slice(0, 2))('%s', (_, version) => {
  test('fromEPSGCode needs no proj4', async () => {
    const { ol, withProj4, resolveProjections } = await loadOl(version);
    resolveProjections(resolveCrs);
    const [one, other] = await Promise.all([27572, 'EPSG:27572'].map(withProj4.fromEPSGCode));
    expect(one).toBe(other);
    expect(await withProj4.fromEPSGCode(27572)).toBe(one);
    expectNear(ol.fromLonLat(EIFFEL, one), EIFFEL_LAMBERT, 0.002);
    expect((await withProj4.fromEPSGCode(3035)).getAxisOrientation()).toBe('neu');
    expect(await withProj4.fromEPSGCode(4326)).toBe(ol.get('EPSG:4326'));
    for (const code of [32633, 5513]) expect((await withProj4.fromEPSGCode(code)).getCode()).toBe(`EPSG:${code}`);
    await expect(withProj4.fromEPSGCode(1234)).rejects.toMatchObject({ name: 'CrsError', code: 'unknown-code' });
  });

  test.each([
    ['proj4', realProj4],
    ['prjkit/proj4', ownProj4],
  ])('it works beside %s, which learns the code too', async (_, proj4) => {
    const { ol, withProj4, resolveProjections } = await loadOl(version);
    withProj4.register(proj4);
    resolveProjections(resolveCrs);
    expectNear(ol.fromLonLat(EIFFEL, await withProj4.fromEPSGCode(27572)), EIFFEL_LAMBERT, 0.002);
    expect(proj4.defs('EPSG:27572')).toBeDefined();
    proj4.defs('EPSG:27572', null);
  });
});

test('a definition, as GeoZarr hands it over, is read in any dialect', async () => {
  const { ol, withProj4, resolveProjections } = await loadOl('ol');
  resolveProjections(resolveCrs);
  for (const definition of [toWkt(lookup(27572), 'wkt2'), toProjJson(lookup(27572)), LAMBERT_II_ESRI, LAMBERT_II_ESRI])
    expectNear(ol.fromLonLat(EIFFEL, withProj4.fromProjectionDefinition(definition)), EIFFEL_LAMBERT, 0.002);
  expect((await withProj4.fromProjectionCode('ESRI:54009')).getCode()).toBe('ESRI:54009');
});

test('wrong arguments are refused, and nothing is set up', async () => {
  const { withProj4, resolveProjections } = await loadOl('ol');
  for (const GeoTIFF of [null, {}, class {}])
    expect(() => resolveProjections(resolveCrs, { GeoTIFF })).toThrow(/GeoTIFF\.js/);
  expect(() => resolveProjections()).toThrow(/prjkit\/resolve/);
  expect(withProj4.isRegistered()).toBe(false);
});

test('the OpenLayers entry reaches neither the resolver nor geotiff.js', async () => {
  const { metafile } = await build({
    entryPoints: [ENTRIES['prjkit/ol']],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const paths = Object.keys(metafile.inputs);
  expect(paths).toContain('adapters/ol/lookup/resolve.ts');
  expect(paths.filter((path) => /src\/(resolve|epsg)\/|node_modules\/geotiff/.test(path))).toEqual([]);
});
