// The real proj4 is the reference for conventions, and PROJ wherever proj4 is wrong.
import { reactive } from '@vue/reactivity';
import original from 'proj4';
import proj4 from 'prjkit/proj4';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { expectNear, refusal, useProj } from '../../support/expect.js';
import { ntv2 } from '../../support/ntv2.js';
import { expectAsProj4 } from '../../support/proj4.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, LAMBERT_II_ESRI, projcs } from '../../support/texts.js';

const proj = useProj();
const BRITISH =
  '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy ' +
  '+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489 +units=m +no_defs';
const LONDON = [-0.1276, 51.5072];
const GEOCENTRIC = '+proj=geocent +datum=WGS84 +units=m';

const defaultHook = proj4.onWarning;
let warnings;
beforeEach(() => {
  warnings = [];
  proj4.onWarning = ({ code }) => warnings.push(code);
});
afterEach(() => vi.restoreAllMocks());

describe('the forms of a call and of a point', () => {
  test.each([
    ['an array', LONDON],
    ['a height and a measure', [...LONDON, 8000, 7, 'more']],
    ['an object', { x: LONDON[0], y: LONDON[1] }],
    ['an object with more', { x: LONDON[0], y: LONDON[1], z: 8000, m: 7, label: 'here' }],
  ])('%s', (_, point) => {
    const before = structuredClone(point);
    expectAsProj4((library) => library(BRITISH, point));
    expectAsProj4((library) => library('WGS84', BRITISH, point));
    expectAsProj4((library) => library(BRITISH).forward(point));
    expectAsProj4((library) => library(BRITISH).forward(point, true));
    expectAsProj4((library) => library(BRITISH, 'EPSG:4326').inverse(point));
    expectAsProj4((library) => library(library.WGS84, library(BRITISH), point));
    expectAsProj4((library) => library(new library.Proj('EPSG:4326'), library.Proj(BRITISH), point));
    expect(point).toEqual(before);
  });

  test('transform, toPoint and Point', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    expectAsProj4((library) => library.transform(library.WGS84, library.Proj(BRITISH), LONDON));
    expectAsProj4((library) => library.transform(library.WGS84, library.Proj(BRITISH), [...LONDON, 100]));
    expectAsProj4((library) => library.toPoint([1, 2, 3, 4]));
    expectAsProj4((library) => new library.Point('1,2'));
  });

  test("a Proj's own forward and inverse, and its ellipsoid", () => {
    const feet = '+proj=lcc +lat_1=41 +lat_2=43 +lat_0=40 +lon_0=-73 +x_0=300000 +datum=NAD83 +units=us-ft';
    expectAsProj4((library) => library.Proj(feet).forward({ x: -1.27, y: 0.72 }));
    expectAsProj4((library) => library.Proj(feet).inverse({ x: 310000, y: 90000 }), 1e-10);
    expectAsProj4((library) => {
      const { a, b, es, e, ep2, k0, x0, lat0, axis, to_meter, projName } = library(feet).oProj;
      return { a, b, es, e, ep2, k0, x0, lat0, axis, to_meter, projName };
    }, 1e-6);
    expect(proj4.Proj(feet)).toBeInstanceOf(proj4.Proj);
  });

  test('all of it works behind a Vue proxy', () => {
    const state = reactive({ converter: proj4(BRITISH), to: proj4.Proj(BRITISH), point: [...LONDON] });
    expectNear(state.converter.forward(state.point), original(BRITISH, LONDON), 0.005);
    expectNear(proj4(state.to, state.point), original(BRITISH, LONDON), 0.005);
  });
});

describe('axes count only when they are enforced', () => {
  test.each(['neu', 'wsu', 'swu', 'end'])('+axis=%s', (axis) => {
    const text = `+proj=tmerc +lon_0=29 +x_0=1000 +y_0=2000 +datum=WGS84 +axis=${axis}`;
    for (const enforce of [false, true]) {
      expectAsProj4((library) => library(text).forward([28, -26, 10], enforce));
      expectAsProj4((library) => library(text).inverse({ x: 9e4, y: 28e5 }, enforce), 1e-8);
    }
  });

  test.each([false, true])('a South Orientated grid with no AXIS nodes, enforced: %s', (enforce) => {
    const text = projcs('Transverse_Mercator_South_Orientated', { central_meridian: 29, scale_factor: 1 });
    expectAsProj4((library) => library(text).forward([28, -26], enforce));
  });

  test.each([
    [3035, [16, 48]],
    [5513, [15, 50]],
    [4326, [16, 48]],
  ])('PROJJSON and WKT 2 of EPSG:%i', async (code, place) => {
    for (const text of [
      JSON.parse(await proj.write(`EPSG:${code}`, 'projjson')),
      await proj.write(`EPSG:${code}`, 'wkt2'),
    ]) {
      // The two know different shifts for Krovak's datum, and the signs are what is tested.
      for (const enforce of [false, true])
        expectAsProj4((library) => library(text).forward(place, enforce), code === 5513 ? 20 : 0.005);
    }
  });
});

describe('defs', () => {
  test('holds the predefined codes, and nothing else', () => {
    const codes = Object.keys(original.defs).sort();
    expect(Object.keys(proj4.defs).sort()).toEqual(codes);
    for (const code of codes) {
      const place = [Number(original.defs(code).zone ?? 31) * 6 - 182, code === 'EPSG:5042' ? -80 : 80];
      expectAsProj4((library) => library(code, place));
    }
    expect(proj4.defs('GOOGLE')).toBe(proj4.defs('EPSG:3857'));
    expect(warnings).toEqual([]);
  });

  test('takes a pair, a list, an alias, fields and a removal', () => {
    const fields = { projName: 'tmerc', long0: 0.1, k0: 0.9996, x0: 5e5, datumCode: 'WGS84', ESRI: 7 };
    for (const library of [proj4, original]) {
      library.defs([['list:1', BRITISH]]);
      library.defs('alias', library.defs('list:1'));
      library.defs({ ...fields });
      library.defs('gone', BRITISH);
      library.defs('gone', null);
    }
    for (const name of ['list:1', 'alias', 'ESRI:7']) expectAsProj4((library) => library(name, LONDON));
    expect([proj4.defs('gone'), proj4.defs.gone, proj4.defs('name')]).toEqual([undefined, undefined, undefined]);
    expect(proj4.defs(['alias'])).toEqual([proj4.defs['list:1']]);
  });

  test.each([
    ['a PROJ string', '+title=In feet +proj=merc +lon_0=10 +datum=WGS84 +units=us-ft +axis=neu +pm=paris'],
    ['degrees', '+proj=latlong +datum=WGS84'],
    ['WKT', LAMBERT_II],
  ])('gives the fields that OpenLayers reads of %s', (_, text) => {
    expectAsProj4((library) => {
      library.defs('fields', text);
      const { title, units, to_meter, axis, projName, from_greenwich } = library.defs('fields');
      return { title, units, to_meter, axis, isGeographic: projName === 'longlat', from_greenwich };
    }, 1e-9);
  });

  test('a field that is changed, or a name that is defined again, counts from then on', () => {
    expectAsProj4((library) => {
      library.defs('changed', BRITISH);
      const first = library('changed');
      first.forward(LONDON);
      Object.assign(library.defs('changed'), { axis: 'neu', x0: 0, datum_params: [375, -111, 431] });
      const second = library('changed').forward(LONDON, true);
      library.defs('changed', '+proj=utm +zone=30 +datum=WGS84');
      return [...second, ...library('changed', LONDON)];
    });
  });

  test('a method that neither knows is refused when it is used, not when it is listed', () => {
    proj4.defs('odd', '+proj=nonesuch');
    expect(refusal(() => proj4('odd')).code).toBe('unknown-method');
  });
});

describe('geocent and identity', () => {
  test.each([[[...LONDON, 100]], [{ x: 10, y: 50 }], [{ x: 10, y: 50, z: 2e7 }], [LONDON]])('%j', (point) => {
    expectAsProj4((library) => library(GEOCENTRIC, point));
  });

  test('the way back holds at any height, and through a shift', () => {
    expectAsProj4((library) => library(GEOCENTRIC).inverse([1.5e7, -2e7, 1e7]), 1e-6);
    expectAsProj4((library) => library(BRITISH, GEOCENTRIC, [530000, 180000, 20]));
  });

  test.each(['wkt1', 'wkt2', 'projjson'])('EPSG:4978 as %s', async (dialect) => {
    const text = await proj.write('EPSG:4978', dialect);
    expectNear(proj4(text, [10, 50, 100]), original(GEOCENTRIC, [10, 50, 100]), 1e-6);
  });

  test('the identity passes coordinates on, and warns when it is tied to the Earth', () => {
    const local = 'LOCAL_CS["site",LOCAL_DATUM["site",0],UNIT["foot",0.3048]]';
    expectAsProj4((library) => library(local, '+proj=identity', [1000, 2000]), 1e-9);
    expect(warnings).not.toContain('ambiguous');
    expectAsProj4((library) => library('+proj=identity', [10, 50]), 1e-12);
    expect(warnings).toContain('ambiguous');
  });
});

describe('grids', () => {
  const bytes = ntv2([{ name: 'A', box: [0, 44, 6, 50], shift: (lon, lat) => [lon - 2, (lat - 44) / 2] }]);
  const buffer = new Uint8Array(bytes).buffer;
  const through = (names) => `+proj=longlat +a=6378249.2 +b=6356515 +nadgrids=${names}`;

  test.each(['ntf', '@absent,ntf', 'ntf,null', 'absent,ntf'])('+nadgrids=%s, inside the grid and out', (names) => {
    vi.spyOn(console, 'log').mockImplementation(() => {});
    for (const library of [proj4, original]) library.nadgrid('ntf', buffer);
    for (const place of [
      [1.25, 45.5],
      [20, 20],
    ]) {
      expectAsProj4((library) => library(through(names), 'WGS84', place), 1e-8);
      expectAsProj4((library) => library(through(names), place), 1e-8);
    }
  });

  test('a grid counts from when it is loaded', () => {
    expect(proj4(through('late'), 'WGS84', [1, 45])).toEqual([NaN, NaN]);
    expect(warnings).toContain('missing-grid');
    proj4.nadgrid('late', buffer);
    expectNear(proj4(through('late'), 'WGS84', [1, 45]), [1 - 1 / 3600, 45 + 0.5 / 3600], 1e-9);
  });
});

describe('what fails', () => {
  test.each([[[NaN, 1]], [['1', '2']], [{ x: 1 }], [[Infinity, 0]]])('%j throws a TypeError', (point) => {
    for (const library of [proj4, original])
      expect(() => library(BRITISH).forward(point)).toThrow('coordinates must be finite numbers');
  });

  test('an unknown code throws, or goes to the callback of Proj', () => {
    expect(refusal(() => proj4('EPSG:27700')).message).toContain('proj4.defs');
    const callback = vi.fn();
    new proj4.Proj('EPSG:27700', callback);
    expect(callback).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('EPSG:27700'));
    expect(refusal(() => proj4.mgrs.forward(LONDON)).message).toContain('mgrs');
  });

  test('a point with no image is NaN', () => {
    expectAsProj4((library) => library('EPSG:3857', [0, 90]));
    expectAsProj4((library) => library('+proj=ortho +datum=WGS84').inverse([1e7, 1e7]));
  });

  test('a point off a map for which proj4 has a number gets one too, with a warning', () => {
    const inTheGap = [600000, 2e7];
    expect(original(LAMBERT_II).inverse(inTheGap).every(Number.isFinite)).toBe(true);
    expect(proj4(LAMBERT_II).inverse(inTheGap).every(Number.isFinite)).toBe(true);
    expect(warnings).toEqual(['off-map']);
  });
});

describe('where proj4 is wrong', () => {
  test("Esri's Lambert II gets its datum shift", () => {
    expectNear(proj4(LAMBERT_II_ESRI, EIFFEL), EIFFEL_LAMBERT, 0.002);
    expect(warnings).toEqual([]);
  });

  test('an unknown datum is told once to each hook, and by default to the console', () => {
    const text = '+proj=utm +zone=31 +ellps=intl';
    for (let k = 0; k < 3; k++) proj4(text, LONDON);
    expect(warnings).toEqual(['unknown-datum']);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    proj4.onWarning = defaultHook;
    for (let k = 0; k < 3; k++) proj4(text, LONDON);
    expect(warn).toHaveBeenCalledOnce();
  });
});
