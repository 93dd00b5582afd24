// What public code does with proj4, beyond its documented calls. The real proj4 is the reference, or PROJ where it says so.
import { reactive } from '@vue/reactivity';
import original from 'proj4';
import { parseCrs } from 'prjkit';
import proj4 from 'prjkit/proj4';
import { beforeEach, describe, expect, test } from 'vitest';
import Ellipsoid from '../../../adapters/proj4/lib/constants/Ellipsoid.js';
import units from '../../../adapters/proj4/lib/constants/units.js';
import parseCode from '../../../adapters/proj4/lib/parseCode.js';
import { expectNear, refusal, useProj } from '../../support/expect.js';
import { ntv2 } from '../../support/ntv2.js';
import { expectAsProj4 } from '../../support/proj4.js';
import { LAMBERT_II, projcs } from '../../support/texts.js';

const proj = useProj();
const PLACE = [3.5, 52];
const UTM = '+proj=utm +zone=31';

let warnings;
beforeEach(() => {
  warnings = [];
  proj4.onWarning = ({ code }) => warnings.push(code);
});

describe('a PROJ string', () => {
  test.each([
    '+PROJ=utm +ZONE=31',
    '+ proj=utm + zone=31',
    `${UTM} +ellps=CGCS2000`,
    '+proj=sinu +r=6371000 +nadgrids=@null',
  ])('%s', (text) => {
    expectAsProj4((library) => library(text, PLACE));
    expect(warnings).toEqual([]);
  });

  test.each([
    `${UTM} +ellps=nonesuch`,
    `${UTM} +units=degrees`,
    `${UTM} +pm=nowhere`,
    `${UTM} +towgs84=0,0,0,0,0,0,0,0`,
    '+proj=utm +zone=31, +ellps=WGS84',
    '+proj=tmerc +lat_0=undefined +lon_0=3 +x_0=500000m',
    `+init=epsg:32631 ${UTM}`,
  ])('%s is read past its slip, with a warning', (text) => {
    expectAsProj4((library) => library(text, PLACE));
    expect(warnings).toContain('ambiguous');
  });

  test('+init takes a code that is defined, and asks for any other', () => {
    expectNear(proj4('+init=epsg:3857', PLACE), original('EPSG:3857', PLACE), 1e-6);
    expectNear(proj4('+init=EPSG:32631 +units=km', PLACE), original(`${UTM} +units=km`, PLACE), 1e-6);
    expect(refusal(() => proj4('+init=epsg:25831')).message).toMatch(/EPSG:25831.*proj4\.defs/);
    proj4.defs('EPSG:25831', `${UTM} +ellps=GRS80`);
    expectNear(proj4('+init=epsg:25831', PLACE), original(`${UTM} +ellps=GRS80`, PLACE), 1e-6);
  });

  test("a zero shift on Mercator's sphere counts, with a warning, unless a null grid or a name says Web Mercator", async () => {
    const text = '+proj=merc +a=6378137 +b=6378137 +towgs84=0,0,0';
    expectNear(proj4(text, [3, 52]), [333958.47, 6766409.16], 0.01);
    expect(warnings).toEqual(['ambiguous']);
    for (const web of [`${text} +nadgrids=@null`, await proj.write('EPSG:3785', 'wkt1')])
      expectNear(proj4(web, PLACE), original('EPSG:3857', PLACE), 1e-6);
  });

  test.each(['WGS84', 'EPSG:3857', `${UTM} +ellps=intl +towgs84=-87,-98,-121`])('large rotations, from %s', (from) => {
    const helle = '+proj=tmerc +lon_0=-8.5 +ellps=intl +towgs84=982.6087,552.753,-540.873,6.68,-31.61,-19.85,16.805';
    const point = original(from, [-8.4, 71]);
    const back = original(from, 'WGS84', point);
    // Between Web Mercator and a datum, proj4 goes by way of WGS 84 too.
    expectNear(proj4(from, helle, point), original(helle, back), 0.01);
  });
});

describe('grids that proj4 does without', () => {
  const naming = (grids) => LAMBERT_II.replace(/TOWGS84\[.*?\]/, `$&,EXTENSION["PROJ4_GRIDS","${grids}"]`);

  test.each(['absent.gsb', '@absent.gsb,@other.gsb'])("a WKT's %s", (grids) => {
    expectNear(proj4(naming(grids), [2, 47]), proj4(LAMBERT_II, [2, 47]), 1e-6);
    expect(warnings).toEqual(['missing-grid']);
  });

  test('a geoid, in each dialect', async () => {
    for (const dialect of ['wkt1', 'wkt2', 'projjson', 'proj']) {
      const text = await proj.write(`${UTM} +datum=WGS84 +geoidgrids=egm96_15.gtx +vunits=m +type=crs`, dialect);
      expect(text).toContain('egm96_15');
      expectNear(proj4(text, PLACE), original(UTM, PLACE), 1e-6);
    }
  });

  test("a WKT's grid counts once it is loaded, and only where it reaches", () => {
    proj4.nadgrid('part', ntv2([{ name: 'A', box: [0, 44, 6, 50], shift: () => [0, 0] }]));
    const unshifted = parseCrs(LAMBERT_II).project([2, 47]);
    expectNear(proj4(naming('part'), [2, 47]), unshifted, 0.001);
    expectNear(proj4(naming('part'), [-4, 48]), proj4(LAMBERT_II, [-4, 48]), 0.001);
  });

  test('optional grids of which none is loaded shift nothing, as in PROJ', () => {
    expectNear(proj4(`${UTM} +nadgrids=@absent`, PLACE), original(UTM, PLACE), 1e-6);
  });
});

describe('a Proj', () => {
  const members = ({ long0, lat0, x0, y0, k0, a, b, es, e, sphere, ellps, datumName, datum }) => ({
    ...{ long0, lat0, x0, y0, k0, a, b, es, e, sphere: Boolean(sphere), type: datum.datum_type },
    ...(datumName && { datumName, ellps }),
  });

  test.each(['EPSG:32631', 'EPSG:32760', 'EPSG:3857', 'EPSG:4326', '+proj=merc +lat_ts=40 +datum=WGS84'])(
    'of %s has the derived fields',
    (text) => expectAsProj4((library) => members(library.Proj(text)), 1e-8),
  );

  test.each([
    ['EPSG:3857', { over: true }],
    ['EPSG:32631', { x0: 0, y0: 100 }],
    ['EPSG:3857', { long0: 3, to_meter: 1000 }],
    ['EPSG:3857', { axis: 'neu' }],
    [projcs('Mercator_1SP', { central_meridian: 0, scale_factor: 1 }), { over: true }],
  ])('follows a field that is set on it, even in a converter made before: %s, %j', (text, change) => {
    const place = text === 'EPSG:32631' ? PLACE : [190, 52];
    expectAsProj4((library) => {
      const converter = library(text);
      const before = converter.forward(place, true);
      Object.assign(reactive(converter).oProj, change);
      const after = converter.forward(place, true);
      const bare = converter.oProj.forward({ x: (place[0] * Math.PI) / 180, y: 0.9 });
      return [
        ...before,
        ...after,
        ...converter.inverse(after, true),
        ...library(converter.oProj, place),
        bare.x,
        ...library(text, place),
      ];
    });
  });

  test('its own forward follows a field before any other use', () => {
    expectAsProj4((library) => Object.assign(library.Proj('EPSG:3857'), { over: true }).forward({ x: 4, y: 1 }));
  });

  test('follows any other field once init is called, and not its definition', () => {
    expectAsProj4((library) => {
      library.defs('zone', UTM);
      const zone = library.Proj('zone');
      library.defs('zone').zone = 30;
      const before = library(zone, PLACE);
      zone.zone = 32;
      zone.init();
      return [...before, ...library(zone, PLACE), zone.long0];
    });
  });

  test.each(['EPSG:32631', 'EPSG:3857', LAMBERT_II])('can be sent as JSON: %s', (text) => {
    expectNear(proj4(JSON.parse(JSON.stringify(proj4.Proj(text))), PLACE), proj4(text, PLACE), 1e-4);
  });
});

describe('Proj.projections', () => {
  test.each(['lcc', 'Lambert_Conformal_Conic_2SP', 'tmerc', 'UTM', 'geocent', 'longlat', 'Fast Transverse Mercator'])(
    "gives proj4's names for %s",
    (name) => expect(proj4.Proj.projections.get(name).names).toEqual(original.Proj.projections.get(name).names),
  );

  test('has the methods that only prjkit has, and no others', () => {
    expect(['wintri', 'tpeqd', 'nonesuch'].map((name) => proj4.Proj.projections.get(name)?.names)).toEqual([
      ['wintri'],
      ['tpeqd'],
      undefined,
    ]);
  });

  test("takes a program's own method, which may call a built-in one", () => {
    expectAsProj4((library) => {
      const mercator = library.Proj.projections.get('merc');
      library.Proj.projections.add({
        names: ['nudged'],
        init() {
          mercator.init.call(this);
          this.step = Number(this.nudge);
        },
        forward(point) {
          return mercator.forward.call(this, { x: point.x + this.step, y: point.y });
        },
        inverse(point) {
          const { x, y } = mercator.inverse.call(this, point);
          return { x: x - this.step, y };
        },
      });
      const converter = library('+proj=nudged +nudge=0.01 +x_0=5 +ellps=intl +towgs84=-87,-98,-121 +units=km');
      return [...converter.forward(PLACE), ...converter.inverse([400, 6800])];
    }, 1e-6);
  });
});

describe('failures take the form that they have in proj4', () => {
  test.each([
    ['EPSG:4326', 'EPSG:4326', [10, 90.0000001]],
    ['EPSG:4326', 'EPSG:4269', [190, -95]],
    ['EPSG:4326', 'EPSG:32631', [10, 90.0000001]],
    ['EPSG:4326', '+proj=longlat +ellps=intl +towgs84=-87,-98,-121', [10, 90.0000001]],
    ['EPSG:32631', 'EPSG:4326', [31500000, 5e6]],
    ['EPSG:4326', 'EPSG:32631', [93, 0]],
    ['EPSG:4326', '+proj=geos +h=35785831', [170, 0]],
    ['+proj=laea +lat_0=52', 'EPSG:4326', [3e7, 0]],
  ])('%s to %s, %j', (from, to, point) => {
    const tolerance = to.includes('326') ? 0.02 : 1e-3;
    expectAsProj4((library) => library(from, to, point), tolerance);
    expectAsProj4((library) => library.transform(library.Proj(from), library.Proj(to), point), tolerance);
  });

  test.each([
    ['EPSG:4326', 'EPSG:3857', [0, 90], null],
    ['+proj=ortho +datum=WGS84', 'EPSG:4326', [1e7, 1e7], undefined],
  ])('transform from %s to %s of %j', (from, to, point, expected) => {
    for (const library of [proj4, original])
      expect(library.transform(library.Proj(from), library.Proj(to), point)).toBe(expected);
  });
});

test('a file that ends in null characters is read', () => {
  expectAsProj4((library) => library(`${LAMBERT_II}\0\r\n`, PLACE));
});

test.each(['wkt2', 'projjson'])("a definition from %s has proj4's names", async (dialect) => {
  const text = await proj.write('EPSG:2154', dialect);
  expectAsProj4((library) => {
    library.defs('named', dialect === 'projjson' ? JSON.parse(text) : text);
    const { title, name, projName, datumCode, ellps, units, lat0, long0 } = library.defs('named');
    return { title, name, projName, datumCode, ellps, units, lat0, long0 };
  }, 1e-9);
});

test('a target of undefined means from WGS 84, and the function is its own default', () => {
  expectAsProj4((library) => library('EPSG:3857', undefined, PLACE));
  expect(proj4.default).toBe(proj4);
});

test("Web Mercator's short way gives what the core does, and only for those two CRSs", () => {
  const { project, unproject } = parseCrs('EPSG:3857');
  for (const place of [[0, 0], [180, 85], [-180, -85.06], [181, 10], PLACE]) {
    expectNear(proj4('EPSG:3857', place), project(place), 1e-6);
    expectNear(proj4('EPSG:3857').inverse(project(place)), unproject(project(place)), 1e-12);
  }
  const web = original.defs('EPSG:3857').projStr;
  for (const other of ['+x_0=9', '+lon_0=9', '+units=km'])
    expectAsProj4((library) => library(`${web} ${other}`, PLACE));
  for (const other of ['+pm=paris', '+lon_wrap=180', '+towgs84=9,9,9'])
    expectAsProj4((library) => library(web, `+proj=longlat +datum=WGS84 ${other}`, [-4e5, 6e6]), 1e-8);
});

test("lib's parseCode and constants", async () => {
  expect(parseCode('EPSG:4326')).toBe(proj4.defs('EPSG:4326'));
  expect(parseCode(UTM)).toEqual({ projName: 'utm', zone: 31, projStr: UTM });
  expect(parseCode(await proj.write('EPSG:3857', 'wkt1'))).toBe(proj4.defs('EPSG:3857'));
  expect(parseCode('EPSG:1')).toBeUndefined();
  const { default: theirUnits } = await import('proj4/lib/constants/units.js');
  for (const [id, { to_meter }] of Object.entries(theirUnits)) expect(units[id].to_meter / to_meter).toBeCloseTo(1, 12);
  const { default: theirEllipsoids } = await import('proj4/lib/constants/Ellipsoid.js');
  expect(Object.keys(Ellipsoid)).toEqual(Object.keys(theirEllipsoids));
  expect(Ellipsoid.WGS84).toMatchObject({ a: 6378137, rf: 298.257223563 });
});

test('the mgrs package can be put in its place', () => {
  const before = { ...proj4.mgrs };
  Object.assign(proj4.mgrs, original.mgrs);
  expect(proj4.Point(PLACE).toMGRS(3)).toBe(original.mgrs.forward(PLACE, 3));
  Object.assign(proj4.mgrs, before);
});
