import { parseTileMatrixSet, parseWmts, toWkt } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { expect, test } from 'vitest';
import { expectNear, refusal } from '../support/expect.js';
import { capabilities } from '../support/wmts.js';

const XML = capabilities();

test('WMTS levels come coarsest first, x then y, each with its own origin and size', () => {
  const { grid, url } = parseWmts(XML, { crs: lookup });
  expect(grid.levels).toMatchObject([
    { id: 'eu:coarse', origin: [4500000, 3000000], tileSize: [200, 200] },
    { id: 'eu:fine', origin: [4700321, 2700123], tileSize: [512, 512] },
  ]);
  expectNear(grid.extent, [4500000, 2400000, 5100000, 3000000], 1e-6);
  expect(url).toBe('https://example.org/rest/day/2020/{TileMatrix}/{TileRow}/{TileCol}.png');
});

test("the layer's box shows the axis order that a .prj lacks", () => {
  expect(parseWmts(XML, { crs: toWkt(lookup(3035), 'esri') }).grid.levels[0].origin).toEqual([4500000, 3000000]);
  expect(parseWmts(XML, { crs: lookup, northingFirst: false }).grid.levels[0].origin).toEqual([3000000, 4500000]);
});

test('a box as wide as the world says nothing about the axis order', () => {
  const wide = XML.replace('15 46', '-100 -60').replace('17 48', '106 85');
  expect(parseWmts(wide, { crs: lookup }).grid.levels[0].origin).toEqual([4500000, 3000000]);
});

test('names and values stay text in a URL', () => {
  const options = { crs: lookup, dimensions: { time: 'a&b={TileRow}/..' } };
  const query = new URL(parseWmts(XML, { ...options, encoding: 'KVP' }).url).searchParams;
  expect(Object.fromEntries(query)).toMatchObject({
    key: '1',
    Layer: 'land & sea',
    time: 'a&b={TileRow}/..',
    TileRow: '{TileRow}',
  });
  expect(parseWmts(XML, options).url).toContain('/day/a%26b%3D%7BTileRow%7D%2F../');
});

test.each([
  ['an unknown layer', XML, { crs: lookup, layer: 'sky' }, 'land & sea'],
  ['another CRS', XML, { crs: lookup(2154) }, 'EPSG:3035'],
  ['no CRS', XML, {}, 'prjkit/epsg'],
  ['half a document', XML.slice(0, 900), {}, 'well-formed'],
  ['an exception report', '<ExceptionReport/>', {}, 'ExceptionReport'],
  ['a level with no width', XML.replace('<TileWidth>200', '<TileWidth>'), { crs: lookup }, 'tileWidth'],
])('%s is refused', (_, xml, options, words) =>
  expect(refusal(() => parseWmts(xml, options)).message).toContain(words),
);

// The first level of the OGC's WorldCRS84Quad.
const QUAD = { scaleDenominator: 279541132.0143589, tileWidth: 256, tileHeight: 256, matrixWidth: 2, matrixHeight: 1 };

test.each([
  [
    'version 2',
    {
      crs: 'http://www.opengis.net/def/crs/OGC/1.3/CRS84',
      tileMatrices: [{ ...QUAD, id: '0', cellSize: 0.703125, pointOfOrigin: [-180, 90] }],
    },
  ],
  [
    'version 1, latitude first',
    {
      supportedCRS: 'http://www.opengis.net/def/crs/EPSG/0/4326',
      tileMatrix: [{ ...QUAD, identifier: '0', topLeftCorner: [90, -180] }],
    },
  ],
  [
    'ordered axes, from the bottom',
    {
      crs: { uri: 'EPSG:4326' },
      orderedAxes: ['Lon', 'Lat'],
      tileMatrices: [{ ...QUAD, id: '0', cornerOfOrigin: 'bottomLeft', pointOfOrigin: [-180, -90] }],
    },
  ],
])('a tile matrix set in %s', (_, json) =>
  expectNear(parseTileMatrixSet(JSON.stringify(json)).extent, [-180, -90, 180, 90], 1e-9),
);

test('a scale is in metres, whatever the unit', () => {
  const json = {
    crs: 'EPSG:2222',
    tileMatrices: [{ ...QUAD, id: 'a', scaleDenominator: 0.3048 / 0.00028, pointOfOrigin: [0, 0] }],
  };
  expectNear([parseTileMatrixSet(json, { crs: lookup }).levels[0].resolution], [1], 1e-12);
  expect(refusal(() => parseTileMatrixSet('{}')).code).toBe('invalid-tile-grid');
});
