import { createRequire } from 'node:module';
import { createTransform, parseCrs, toProjJson, toWkt } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { resolveCrs } from 'prjkit/resolve';
import { describe, expect, test } from 'vitest';
import { expectNear, useProj, warningCodes } from '../support/expect.js';

const proj = useProj();

const geogcs = (datum, spheroid, shift = '', name = 'x') =>
  `GEOGCS["${name}",DATUM["${datum}",SPHEROID["s",${spheroid}]${shift && `,TOWGS84[${shift}]`}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]`;
const accuracyOf = (crs) => createTransform('EPSG:4326', crs).accuracy;

describe('rotations with the wrong signs', () => {
  const WRONG = [-106.8686, 52.2978, -103.7239, -0.3366, 0.457, -1.8422, -1.2747];
  const TEXT = `+proj=longlat +ellps=intl +towgs84=${WRONG} +type=crs`;
  const WKT = geogcs('Reseau_National_Belge_1972', '6378388,297', String(WRONG));
  const asGiven = parseCrs('+proj=longlat +ellps=intl', { datumShift: WRONG });
  const figure = { semi_major_axis: 6378388, inverse_flattening: 297 };

  test.each([
    ['a PROJ string', TEXT],
    ['WKT 1', WKT],
    ['WKT 2', toWkt(asGiven, 'wkt2')],
    ['PROJJSON', toProjJson(asGiven)],
    ['CF', { grid_mapping_name: 'latitude_longitude', ...figure, towgs84: WRONG }],
    ['GeoTIFF', { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: 4313, GeogTOWGS84GeoKey: WRONG }],
  ])('are corrected in %s, as PROJ corrects them in WKT 1', async (_, input) => {
    const crs = await resolveCrs(input);
    const [expected] = await proj.transform('EPSG:4326', WKT, [[4.35, 50.85]]);
    expectNear(createTransform('EPSG:4326', crs).forward([4.35, 50.85]), expected, 1e-7);
    expect(crs.warnings).toEqual([{ code: 'contradiction', message: expect.stringContaining('wrong signs') }]);
  });

  test('are used as they are when given as the option', () => {
    expect([asGiven.datumShift.toWgs84, asGiven.warnings]).toEqual([WRONG, []]);
  });

  test('are written as corrected, and then get no warning', () => {
    const again = parseCrs(toWkt(parseCrs(TEXT)));
    expect([again.datumShift.toWgs84[3], again.warnings]).toEqual([0.3366, []]);
  });

  // The package holds the texts that epsg.io gave. That of 28992 also has microradians for arc-seconds.
  test.each([
    [28992, [5, 52]],
    [3021, [18, 59]],
    [2039, [35, 32]],
    [2393, [25, 61]],
    [2326, [114.1, 22.3]],
  ])("are corrected in epsg.io's text for %d", async (code, place) => {
    const { proj4: text } = createRequire(import.meta.url)(`epsg-index/s/${code}.json`);
    const { toWgs84 } = parseCrs(text).datumShift;
    const [expected] = await proj.transform('EPSG:4326', `EPSG:${code}`, [place]);
    expectNear(createTransform('EPSG:4326', text).forward(place), expected, 1.5);
    expect(text).not.toContain(String(toWgs84));
  });

  test('are corrected in a shift that EPSG has superseded', () => {
    // EPSG:1437, by the coordinate frame.
    const crs = parseCrs(
      '+proj=longlat +ellps=bessel +towgs84=419.3836,99.3335,591.3451,-0.850389,-1.817277,7.862238,-0.99496',
    );
    expect(crs.datumShift.toWgs84.slice(3, 6)).toEqual([0.850389, 1.817277, -7.862238]);
  });
});

test.each([
  ['0,0,0', ['contradiction']],
  ['87,98,121', ['contradiction']],
  ['-87,-98,-121', []],
  ['-95,-90,-125', []],
])('ED50 with the shift %s gets the warnings %j, and keeps it', (shift, warnings) => {
  const crs = parseCrs(geogcs('European_Datum_1950', '6378388,297', shift));
  expect([warningCodes(crs), crs.datumShift.toWgs84.slice(0, 3).join()]).toEqual([warnings, shift]);
});

test.each([
  '+proj=lcc +lat_1=38.5 +lat_2=38.5 +lat_0=38.5 +lon_0=-97.5 +R=6371229',
  '+proj=sinu +R=6371007.181',
  '+proj=stere +lat_0=90 +lat_ts=70 +a=6378273 +b=6356889.449',
  '+proj=geos +h=35785831 +a=6378169 +b=6356583.8',
  geogcs('D_Sphere_ARC_INFO', '6370997,0'),
  geogcs('unnamed', '6378160,298.2539', '', 'Coordinate System imported from GRIB file'),
  geogcs('Pacific Terrestrial Reference Frame of 2022', '6378137,298.257222101'),
  { grid_mapping_name: 'rotated_latitude_longitude', grid_north_pole_latitude: 39, grid_north_pole_longitude: -162 },
])('%j passes unchanged, with no warning and an unknown accuracy', async (input) => {
  const crs = await resolveCrs(input);
  expect([crs.warnings, accuracyOf(crs)]).toEqual([[], undefined]);
  expectNear(createTransform('EPSG:4326', crs).forward([10, 60]), crs.project([10, 60]), 1e-6);
});

test.each(['+proj=longlat +R=3396190', '+proj=longlat +a=6378160 +rf=298.25', geogcs('OSGB_1936', '6371000,0')])(
  '%s still gets a warning',
  (text) => expect(warningCodes(parseCrs(text))).toEqual(['unknown-datum']),
);

describe('accuracy', () => {
  test.each([
    { grid_mapping_name: 'latitude_longitude' },
    { grid_mapping_name: 'latitude_longitude', semi_major_axis: 6378137, inverse_flattening: 298.257223563 },
    { GTModelTypeGeoKey: 1, ProjectionGeoKey: 16031 },
    '+proj=utm +zone=31',
  ])('is unknown where WGS 84 is assumed for %j', async (input) => {
    const crs = await resolveCrs(input);
    const accuracies = [crs.datumShift.accuracy, accuracyOf(crs), createTransform(crs, lookup(27700)).accuracy];
    expect([crs.datum.code, ...accuracies]).toEqual(['EPSG:6326', undefined, undefined, undefined]);
    expect(accuracyOf(parseCrs(crs, { area: [3, 45] }))).toBeUndefined();
  });

  test.each(['+proj=utm +zone=31 +datum=WGS84', { grid_mapping_name: 'latitude_longitude', epsg_code: 4326 }])(
    'is 0 where %j names it',
    async (input) => expect(accuracyOf(await resolveCrs(input))).toBe(0),
  );
});

describe('+axis', () => {
  const METHODS = ['hammer', 'peirce_q', 'ups', 'ob_tran +o_proj=longlat +o_lat_p=40', 'stere +lat_0=90', 'moll'];

  test.each(METHODS)('on %s gets a warning just where PROJ differs', async (method) => {
    for (const axis of ['enu', 'neu', 'wsu', 'esu']) {
      const text = `+proj=${method} +datum=WGS84 +axis=${axis} +type=crs`;
      const [[x, y]] = await proj.transform('EPSG:4326', text, [[20, 60]]);
      const [ownX, ownY] = createTransform('EPSG:4326', text).forward([20, 60]);
      expect(warningCodes(parseCrs(text)), axis).toEqual(Math.hypot(x - ownX, y - ownY) > 0.01 ? ['ambiguous'] : []);
    }
  });
});
