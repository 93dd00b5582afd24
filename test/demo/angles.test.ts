import fc from 'fast-check';
import { expect, test } from 'vitest';
import { angleText, parseLonLat } from '../../demo/angles.js';

const [EAST, NORTH] = [2 + 17 / 60 + 40.2 / 3600, 48 + 51 / 60 + 30 / 3600];

test.each([
  [`48°51'30"N 2°17'40.2"E`, [EAST, NORTH]],
  ['48° 51′ 30″ N, 2° 17′ 40,2″ E', [EAST, NORTH]],
  ['2°17’40.2”W 48°51’30”S', [-EAST, -NORTH]],
  ["48d51'30''n;2d17'40.2''e", [EAST, NORTH]],
  ['N 48 51.5 E 002 17.67', [EAST, NORTH]],
  ['N48°51.5 W2°17.67', [-EAST, NORTH]],
  ['48:51:30N 2:17:40.2E', [EAST, NORTH]],
  ['48 51 30 N 2 17 40.2 E', [EAST, NORTH]],
  ['(−2°17′40.2″, 48°51′30″)', [-EAST, NORTH]],
  ['2 17 40.2 48 51 30', [EAST, NORTH]],
  ['-0°30′, -0°15′', [-0.5, -0.25]],
  ['48.5N2.25E', [2.25, 48.5]],
  ['2,25; 48,5', [2.25, 48.5]],
])('%s is a place', (text, expected) => {
  expect(parseLonLat(text)).toEqual(expected.map((degrees) => expect.closeTo(degrees, 10)));
});

test.each([
  ['two latitudes', '48°N 2°S'],
  ['one letter', '48°51′N 2°17′'],
  ['too many minutes', '48°61′N 2°17′E'],
  ['a sign and a letter', '-33.9 S 151.2 E'],
  ['minutes after a fraction', '48.5°30′N 2°E'],
  ['numbers that can be split in two ways', '2 17 48'],
  ['one angle', '48°51′30″N'],
])('a text with %s is refused', (_, text) => {
  expect(parseLonLat(text)).toBeUndefined();
});

test('a place that is written is read back, to a hundredth of a second', () => {
  const within = (limit: number) => fc.double({ min: -limit, max: limit, noNaN: true });
  const property = fc.property(within(180), within(90), (longitude, latitude) => {
    const [x, y] = parseLonLat(`${angleText(latitude, 'latitude')} ${angleText(longitude, 'longitude')}`);
    expect(Math.max(Math.abs(x - longitude), Math.abs(y - latitude)) * 3600).toBeLessThan(0.00501);
  });
  fc.assert(property, { seed: 1 });
});
