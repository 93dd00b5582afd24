// MapLibre holds its centre as a longitude and a latitude, which a point beside a globe or in a cone's gap does not
// have. The projections that we give it also take any point of the plane, written as a longitude that no place has.

const FAR_LONGITUDE = 1e5;
const METRES_PER_DEGREE = 1e7;

/** What stands for a point, which is in metres with north up. */
export function toPlanePlace([x, y]: readonly number[]): [lng: number, lat: number] {
  return [FAR_LONGITUDE + x / METRES_PER_DEGREE, Math.max(-90, Math.min(90, y / METRES_PER_DEGREE))];
}

/** The point that a place stands for. A real place has none. */
export function fromPlanePlace([lng, lat]: readonly number[]): [x: number, y: number] | undefined {
  return lng > FAR_LONGITUDE / 2 ? [(lng - FAR_LONGITUDE) * METRES_PER_DEGREE, lat * METRES_PER_DEGREE] : undefined;
}
