// @vitest-environment jsdom
// The steps by which adapters/leaflet/callers recognises Leaflet, seen from a CRS that is none of ours.
import * as L from 'leaflet';
import * as L2 from 'leaflet2';
import { expect, test } from 'vitest';
import { expectNear } from '../../support/near.js';

const BUILDING = [
  [48.8, 2.3],
  [48.8, 2.3002],
  [48.8002, 2.3001],
];

/** The names of the calls that finding a centre makes, and the mean of the places that were projected. */
function callsOf({ LatLng, Point }, findCentre) {
  const [names, places] = [[], []];
  findCentre(
    BUILDING.map(([lat, lng]) => new LatLng(lat, lng)),
    {
      project: (place) => (names.push('project'), places.push(place), new Point(place.lng, place.lat)),
      unproject: ({ x, y }) => (names.push('unproject'), new LatLng(y, x)),
    },
  );
  const mean = (key) => places.reduce((sum, place) => sum + place[key], 0) / places.length;
  return { names, mean: [mean('lat'), mean('lng')] };
}

const findersOf = ({ PolyUtil, LineUtil }) => [PolyUtil.polygonCenter, LineUtil.polylineCenter];

test('Leaflet 1.9 moves a small shape to 0°N 0°E, projects each vertex and unprojects once', () => {
  for (const findCentre of findersOf(L)) {
    const { names, mean } = callsOf(L, findCentre);
    expect(names).toEqual(['project', 'project', 'project', 'unproject']);
    expectNear(mean, [0, 0], 1e-9);
  }
});

test('Leaflet 2 projects a small shape where it is', () => {
  for (const findCentre of findersOf(L2)) expectNear(callsOf(L2, findCentre).mean, [48.8, 2.3], 1e-3);
});
