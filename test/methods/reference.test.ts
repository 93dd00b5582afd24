import proj4 from 'proj4';
import { parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { describe, expect, test } from 'vitest';
import { expectNear, useProj } from '../support/expect.js';
import { projSamples } from '../support/samples.js';
import { projcs } from '../support/texts.js';

const proj = useProj();

async function expectAsProj(text, places, tolerance = 0.001) {
  const crs = parseCrs(text);
  const images = await proj.project(`${text} +type=crs`, places);
  places.forEach((place, k) => {
    expectNear(crs.project(place), images[k], tolerance);
    expectNear(crs.unproject(images[k]), place, tolerance * 1e-5);
  });
}

describe.each([
  [1, '+datum=WGS84'],
  [-1, '+ellps=intl'],
  [-1, '+R=6371000'],
])('hemisphere %i on %s', (sign, figure) => {
  test.each(projSamples(sign))('%s is within a millimetre of PROJ', (terms) =>
    expectAsProj(`${terms} ${figure}`, [
      [171, 39 * sign],
      [-176, 52 * sign],
      [158, 21 * sign],
    ]),
  );
});

test.each([
  [
    '+proj=gnom +lat_0=50 +lon_0=5 +R=6371000',
    [
      [9, 60],
      [-30, 20],
    ],
  ],
  [
    '+proj=nzmg +lat_0=-41 +lon_0=173 +x_0=2510000 +y_0=6023150 +ellps=intl',
    [
      [167, -46],
      [178, -37],
    ],
  ],
  ['+proj=ortho +lat_0=37.6 +lon_0=-122.4 +alpha=27.8 +k=0.9999 +ellps=GRS80', [[-122, 38]]],
  [
    '+proj=krovak +ellps=bessel +lat_0=49.5 +lon_0=24.8333333333333 +alpha=30.2881397527778 +k=0.9999 +x_0=100 +y_0=200',
    [[14.4, 50.1]],
  ],
  ['+proj=stere +lat_0=-90 +R=1737400', [[30, -80]]],
  ['+proj=merc +a=3396190 +b=3376200', [[30, 60]]],
  ['+proj=lcc +lat_1=20 +lat_2=60 +a=60268000 +b=54364000', [[30, 45]]],
  ['+proj=eqc +lat_ts=-15 +lat_0=-2 +lon_0=184 +R=3396190', [[-170, -14]]],
])('%s is within a millimetre of PROJ', (text, places) => expectAsProj(text, places));

test('Robinson equals PROJ on the rows of its table, where no interpolation is involved', () =>
  expectAsProj(
    '+proj=robin +datum=WGS84',
    [
      [100, 45],
      [-170, -80],
      [20, 5],
    ],
    1,
  ));

test("the west and south orientated methods count back from their false origins, as EPSG's formulas do", async () => {
  const origin = { latitude_of_origin: 40, central_meridian: -8, false_easting: 500000, false_northing: 300000 };
  for (const [method, terms, south] of [
    ['Lambert Conic Conformal (West Orientated)', 'lcc +lat_0=40 +lat_1=40', false],
    ['Bonne (South Orientated)', 'bonne +lat_1=40', true],
    ['Transverse Mercator (South Orientated)', 'tmerc +lat_0=40', true],
  ]) {
    const [[x, y]] = await proj.project(`+proj=${terms} +lon_0=-8 +datum=WGS84 +type=crs`, [[-7, 41]]);
    expectNear(parseCrs(projcs(method, origin)).project([-7, 41]), [500000 - x, 300000 + (south ? -y : y)], 0.001);
  }
});

test("the zoned grid is UTM with the zone's number in front", async () => {
  for (const [zone, place] of [
    [1, [-179, 10]],
    [31, [4, 50]],
    [60, [179, 70]],
  ]) {
    const [[x, y]] = await proj.project(`EPSG:${32600 + zone}`, [place]);
    expectNear(lookup(32600).project(place), [zone * 1e6 + x, y], 0.001);
  }
});

test.each([
  '+proj=lcc +lat_0=46.5 +lat_1=44 +lat_2=49 +lon_0=3',
  '+proj=merc +lat_ts=30',
  '+proj=utm +zone=31',
  '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45',
])('%s agrees with proj4', (terms) => {
  const text = `${terms} +datum=WGS84`;
  expectNear(parseCrs(text).project([5, 61]), proj4(text).forward([5, 61]), 0.001);
});

test('a point outside a method’s domain is NaN, not a place elsewhere', () => {
  const lambert = lookup(2154);
  expect(lambert.project([0, -90])).toEqual([NaN, NaN]);
  expect(lambert.unproject([700000, 2e7])).toEqual([NaN, NaN]);
  expect(lookup(3031).project([0, 90])).toEqual([NaN, NaN]);
  expect(lookup(3395).project([0, 90])).toEqual([NaN, NaN]);
  expect(lookup(32631).project([88, 1])).toEqual([NaN, NaN]);
  expect(lookup(27200).project([0, 45])).toEqual([NaN, NaN]);
  expect(lookup(54009).unproject([1.7e7, 8e6])).toEqual([NaN, NaN]);
  expect(parseCrs('+proj=ortho +lat_0=40 +datum=WGS84').project([180, 0])).toEqual([NaN, NaN]);
});
