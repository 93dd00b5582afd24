import geodesic from 'geographiclib-geodesic';
import proj4 from 'proj4';
import { createTransform, parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { describe, expect, test } from 'vitest';
import { expectNear, refusal, useProj } from '../support/expect.js';
import { projSamples, ROTATED_POLE, WORLD_MAPS } from '../support/samples.js';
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

/** Places all over the globe, in every lobe and triangle of an interrupted map. */
const EVERYWHERE = [-83, -47, -12, 1, 29, 62].flatMap((latitude) =>
  [-171, -113, -71, -33, 3, 52, 87, 141].map((longitude) => [longitude, latitude]),
);

test.each([
  ...WORLD_MAPS,
  'wink1 +lat_ts=50',
  'wink2 +lat_1=50',
  'loxim +lat_1=29',
  'peirce_q +lat_0=90 +shape=square',
  'peirce_q +lat_0=90 +shape=diamond',
  'ob_tran +o_proj=moll +o_lat_p=45 +o_lon_p=-90 +lon_0=60',
  'ob_tran +o_proj=sinu +o_lat_p=0 +x_0=1000',
  'ob_tran +o_proj=eqc +o_alpha=40 +o_lon_c=20 +o_lat_c=30',
  'ob_tran +o_proj=hammer +o_lon_1=20 +o_lat_1=30 +o_lon_2=70 +o_lat_2=-10',
])('%s is within a millimetre of PROJ all over the world', (terms) =>
  expectAsProj(`+proj=${terms} +R=6371000`, EVERYWHERE),
);

test.each([
  ['igh', [-100, -40, -20, 80]],
  ['igh_o', [-90, -60, 60, 90]],
  ['peirce_q +lat_0=90', [-135, -45, 45, 135]],
])('%s puts a place on a tear on the side that PROJ does', (terms, tears) =>
  expectAsProj(
    `+proj=${terms} +R=6371000`,
    tears.flatMap((longitude) => [
      [longitude, 50],
      [longitude, -50],
    ]),
  ),
);

test('a rotated pole gives the degrees that PROJ does, and takes longitudes from 0 to 360', async () => {
  const crs = parseCrs(ROTATED_POLE);
  const images = await proj.transform('EPSG:4326', `${ROTATED_POLE} +type=crs`, EVERYWHERE);
  EVERYWHERE.forEach((place, k) => {
    const [x, y] = images[k];
    expectNear(crs.project(place), [x, y], 1e-9);
    expectNear(crs.unproject([(x + 360) % 360, y]), place, 1e-9);
  });
  expect(crs.unproject([0, 91])).toEqual([NaN, NaN]);
});

test('Two Point Equidistant keeps both distances, with its points astride 180° too', () => {
  const crs = parseCrs('+proj=tpeqd +lat_1=50 +lon_1=170 +lat_2=20 +lon_2=-160 +R=6371000');
  const sphere = new geodesic.Geodesic.Geodesic(6371000, 0);
  for (const anchor of [
    [170, 50],
    [-160, 20],
  ]) {
    const [anchorX, anchorY] = crs.project(anchor);
    for (const place of [
      [170, 50],
      [-160, 20],
      [140, -30],
      [-75, 40],
    ]) {
      const [x, y] = crs.project(place);
      const { s12 } = sphere.Inverse(anchor[1], anchor[0], place[1], place[0]);
      expectNear([Math.hypot(x - anchorX, y - anchorY)], [s12], 0.001);
    }
  }
});

test("Winkel II is half Mollweide's map and half a cylinder, next to the pole too, where PROJ stops iterating", () => {
  for (const latitude of [60, 89.9, 89.99, 89.999]) {
    const [x] = parseCrs('+proj=wink2 +R=1').project([180, latitude]);
    const theta = Math.acos((2 * x) / Math.PI - 1);
    expectNear([2 * theta + Math.sin(2 * theta)], [Math.PI * Math.sin((latitude * Math.PI) / 180)], 1e-13);
  }
});

test.each([
  ['+proj=tpeqd +lat_1=10 +lon_1=20 +lat_2=10 +lon_2=20', /same place/],
  ['+proj=tpeqd +lat_1=10 +lon_1=20 +lat_2=-10 +lon_2=-160', /opposite/],
  ['+proj=omerc +lat_0=10 +lat_1=10 +lon_1=20 +lat_2=10 +lon_2=20', /same place/],
  ['+proj=omerc +lat_0=70 +lat_1=5 +lon_1=0 +lat_2=10 +lon_2=60', /does not reach/],
  ['+proj=tpers +h=35800000 +tilt=85', /away from the globe/],
  ['+proj=ob_tran +o_proj=omerc +lat_0=10 +lonc=5 +alpha=30 +o_lat_p=40', /not supported/],
])('%s is refused', (terms, reason) => expect(refusal(() => parseCrs(`${terms} +R=6371000`)).message).toMatch(reason));

test('Transverse Mercator inverts alike on both sides of the edge of its short way, alone or in an array', async () => {
  const places = [-89.9, -60, 0, 30, 84].flatMap((latitude) =>
    [0, 4, 4.08, 4.09, 25].map((away) => [3 + away, latitude]),
  );
  const images = await proj.project('EPSG:32631', places);
  const transform = createTransform('EPSG:4326', lookup(32631));
  const singly = images.flatMap((image) => transform.inverse(image));
  expectNear(singly, places.flat(), 1e-10);
  expect([...transform.inverseArray(images.flat())]).toEqual(singly);
});

describe('Robinson', () => {
  const text = '+proj=robin +datum=WGS84';

  test('is within a millimetre of PROJ on each row of its table, and between the rows', () =>
    expectAsProj(
      text,
      Array.from({ length: 72 }, (_, k) => [179, 1.25 * k * (-1) ** k]),
    ));

  test("has no gap or overlap where PROJ's cubics meet", () => {
    const { project, unproject } = parseCrs(text);
    for (let row = 5; row <= 90; row += 5) {
      for (const short of [0, 1e-9, 1e-6, 1e-5, 9e-5, 2e-4])
        expectNear(unproject(project([180, row - short])), [180, row - short], 1e-8);
    }
  });

  test("keeps the extent of Robinson's own constants", () => {
    const [x, y] = [0.8487 * Math.PI * 6378137, 1.3523 * 6378137];
    expectNear(parseCrs(text).extent, [-x, -y, x, y], 1e-6);
  });
});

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
