import { expect, test } from 'vitest';
import { shiftLayer } from '../../adapters/maplibre/zooms.js';

const layerWith = (members) => ({ id: 'roads', type: 'line', source: 'tiles', ...members });
const paintOf = (value, by) => shiftLayer(layerWith({ paint: { 'line-width': value } }), by).paint['line-width'];

test.each([
  [
    ['interpolate', ['exponential', 2], ['zoom'], 5, 1, 10, ['get', 'width']],
    ['interpolate', ['exponential', 2], ['zoom'], 3.5, 1, 8.5, ['get', 'width']],
  ],
  [
    ['let', 'base', 3, ['step', ['zoom'], 1, 1, 2, 9, ['var', 'base']]],
    ['let', 'base', 3, ['step', ['zoom'], 1, -0.5, 2, 7.5, ['var', 'base']]],
  ],
  [
    { base: 1.2, stops: [[4, 1]] },
    { base: 1.2, stops: [[2.5, 1]] },
  ],
  [
    { property: 'lanes', stops: [[{ zoom: 4, value: 2 }, 1]] },
    { property: 'lanes', stops: [[{ zoom: 2.5, value: 2 }, 1]] },
  ],
])('the stops of %j move', (given, expected) => {
  expect(paintOf(given, -1.5)).toEqual(expected);
});

test.each([
  [3],
  [[2, 4]],
  [['step', ['get', 'lanes'], 1, 2, 3]],
  [['literal', ['zoom']]],
  [['match', ['get', 'kind'], ['zoom'], 1, 2]],
  [{ property: 'lanes', stops: [[2, 1]] }],
])('%j has no zoom, and stays', (given) => {
  expect(paintOf(given, -1.5)).toEqual(given);
});

test('a filter sees the zoom that the style was written for', () => {
  const { filter } = shiftLayer(layerWith({ filter: ['>=', ['zoom'], ['get', 'min_zoom']] }), -2);
  expect(filter).toEqual(['>=', ['-', ['zoom'], -2], ['get', 'min_zoom']]);
});

test('limits move within what MapLibre allows, and come back from beyond it', () => {
  expect(shiftLayer(layerWith({ minzoom: 5, maxzoom: 24 }), 1.5)).toMatchObject({ minzoom: 6.5, maxzoom: 24 });
  expect(shiftLayer(layerWith({ minzoom: 0 }), 1.5).minzoom).toBe(0);
  const layer = layerWith({ minzoom: 1, maxzoom: 2, metadata: { group: 'roads' } });
  const shifted = shiftLayer(layer, -3);
  expect(shifted.minzoom).toBe(0);
  expect(shifted.maxzoom).toBeGreaterThan(0);
  expect(shifted.maxzoom).toBeLessThan(0.01);
  expect(shiftLayer(JSON.parse(JSON.stringify(shifted)), 3)).toEqual(layer);
});
