// Leaflet 1.9 finds the centre of a small shape by moving it until the mean of its vertices is 0°N 0°E, calling
// `crs.project` for each vertex and `crs.unproject` for the centre, and moving the result back. In most CRSs that spot
// is far off the map, and the centre comes out kilometres away. A stock map lets us into nothing but those two calls,
// so `unproject` recognises the sequence, and answers with the centre of the moved shape in degrees.
//
// Leaflet 1.9.4 needs this, and Leaflet 2 does not. test/adapters/leaflet/callers.test.ts fails if either changes.
import type { CRS, LatLng, LatLngLiteral, Point } from 'leaflet';
import { centreFinder, FLAT } from '../shapes/centre.js';
import { L } from '../leaflet.js';
import type { PlaneProjection } from '../crs/projection.js';

export const findsCentresAtNullIsland = () => L.version.startsWith('1.');

interface Call {
  place: LatLngLiteral;
  point: Point;
}

/** How many calls of `project` are kept, and so the most vertices of a shape that is recognised. */
const MOST_CALLS = 4096;
/** Leaflet moves a box of under 1,700 m². These square degrees hold that up to 89.9° of latitude. */
const MOST_AREA = 1e-4;
/** What rounding leaves of a sum of degrees that should be zero. */
const ROUNDING = 1e-8;

/** The fewest last calls, but at least two, whose places have 0°N 0°E for their mean. */
function lastAroundZero(calls: Call[]): Call[] {
  let [latSum, lngSum] = [0, 0];
  for (let first = calls.length - 1; first >= 0; first--) {
    latSum += calls[first].place.lat;
    lngSum += calls[first].place.lng;
    if (first < calls.length - 1 && Math.hypot(latSum, lngSum) < ROUNDING) return calls.slice(first);
  }
  return [];
}

/** The centre in degrees of a moved shape, if Leaflet's sums over these very calls give `asked` to the last bit. */
function centreBehind(calls: Call[], asked: Point): LatLng | undefined {
  if (!calls.length) return undefined;
  const places = calls.map(({ place }) => new L.LatLng(place.lat, place.lng));
  const box = new L.LatLngBounds(places);
  if ((box.getNorth() - box.getSouth()) * (box.getEast() - box.getWest()) > MOST_AREA) return undefined;
  const finders = [true, false].map(centreFinder).filter((find) => {
    let [next, isMatch] = [0, false];
    const replay = {
      project: () => calls[next++].point,
      unproject(centre: Point) {
        isMatch = centre.equals(asked);
        return places[0];
      },
    };
    find(places, replay as unknown as CRS);
    return isMatch;
  });
  // Far off the map all the points may be one, which fits a polygon and a line alike. It is a polygon if it has an area.
  const centres = finders.map((find) => find(places, FLAT));
  return centres.find((centre) => box.contains(centre) && !centre.equals(places[0], 0)) ?? centres.at(-1);
}

/** A CRS's `project` and `unproject`. Drawing goes through neither. */
export function withTrueCentres(projection: PlaneProjection): Pick<CRS, 'project' | 'unproject'> {
  let calls: Call[] = [];
  return {
    project(place: LatLngLiteral) {
      if (calls.length === 2 * MOST_CALLS) calls = calls.slice(MOST_CALLS);
      const point = projection.project(place);
      calls.push({ place, point });
      return point;
    },
    unproject(point: Point) {
      const moved = lastAroundZero(calls);
      calls = [];
      return centreBehind(moved, point) ?? projection.unproject(point);
    },
  };
}
