import { parseCrs } from 'prjkit';
import { describe, expect, test } from 'vitest';
import { graticuleLines } from '../../../adapters/shared/graticule/lines.js';
import { formatFor } from '../../../adapters/shared/graticule/text.js';

const R = 6371000;
const linesOf = (crs, extent) =>
  graticuleLines({ crs, extent, resolution: (extent[2] - extent[0]) / 800, repeats: false }, 80);

test.each([
  [0, 'latitude', '0°'],
  [-180, 'longitude', '180°'],
  [190, 'longitude', '170°W'],
  [-45.5, 'latitude', '45°30′S'],
  [2 + 5 / 3600, 'longitude', '2°00′05″E'],
])('%d of %s is labelled %s', (degrees, axis, text) => {
  expect(formatFor(true)(degrees, axis)).toBe(text);
});

test('a meridian where the map is torn is drawn on both sides, as far as the tear goes', () => {
  const crs = parseCrs(`+proj=igh +R=${R}`);
  const tear = linesOf(crs, [-7e6, -2e6, -2e6, 3e6]).find((line) => line.axis === 'longitude' && line.degrees === -40);
  const degree = (R * Math.PI) / 180;
  // Near the equator the lobes are sinusoidal: those about 100°W and 30°E in the north, and 60°W in the south.
  const lobeAt = ([x, y]) => Math.round((x / degree + 40 * Math.cos(y / R)) / (1 - Math.cos(y / R)));
  const lobes = (side) =>
    new Set(
      tear.parts
        .flat()
        .filter(([, y]) => side * y > 5e5 && side * y < 4.4e6)
        .map(lobeAt),
    );
  expect([lobes(1), lobes(-1)]).toEqual([new Set([-100, 30]), new Set([-60])]);
});

describe.each([
  '+proj=ortho +lat_0=40 +lon_0=-100',
  '+proj=geos +h=35786023 +lon_0=140',
  '+proj=stere +lat_0=45 +lon_0=170',
  '+proj=igh',
  '+proj=ob_tran +o_proj=longlat +o_lat_p=39.25 +lon_0=18',
  '+proj=ob_tran +o_proj=moll +o_lat_p=45 +lon_0=-90',
])('%s', (text) => {
  test.each([1, 20, 2000])(
    'both families have some lines, and not too many, anywhere on the map, magnified %i times',
    (zoom) => {
      const crs = parseCrs(`${text} +R=${R}`);
      const [minX, minY, maxX, maxY] = crs.extent;
      const half = (maxX - minX) / 2 / zoom;
      const shares = [0.02, 0.3, 0.52, 0.8, 0.98];
      const centres = shares
        .flatMap((across) => shares.map((up) => [minX + across * (maxX - minX), minY + up * (maxY - minY)]))
        .filter((centre) => crs.unproject(centre).every(Number.isFinite))
        // The stereographic's extent has corners beyond the circle that is drawn.
        .filter(([x, y]) => !text.includes('stere') || Math.hypot(x, y) < 1.9 * R);
      expect(centres.length).toBeGreaterThan(4);
      for (const [x, y] of centres) {
        const axes = linesOf(crs, [x - half, y - half, x + half, y + half]).map(({ axis }) => axis);
        const counts = ['longitude', 'latitude'].map((axis) => axes.filter((one) => one === axis).length);
        expect(Math.min(...counts), `${counts} at ${x}, ${y}`).toBeGreaterThanOrEqual(2);
        expect(Math.max(...counts), `${counts} at ${x}, ${y}`).toBeLessThan(80);
      }
    },
  );
});
