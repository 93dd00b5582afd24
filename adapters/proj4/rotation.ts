// The way back through a Helmert shift. The core takes the exact inverse. proj4 and PROJ turn the rotations round, which
// differs by their square times the Earth's radius: 5 m on Jan Mayen. Coordinates made with them hold that difference.
import { createTransform, parseCrs, type Crs } from '../../src/index.js';
import { isWgs84Degrees } from './web-mercator.js';

const ARC_SECOND = Math.PI / 648000;

/** In arc seconds. Under this the two ways agree to 2 mm. */
const SMALL_ROTATION = 3.5;

/** X = (I − S)(X′ − T) / M, where S holds the rotations, as the seven parameters of a shift from WGS 84. */
function turnedRound([tX, tY, tZ, secondsX, secondsY, secondsZ, dS]: readonly number[]): number[] {
  const M = 1 + dS * 1e-6;
  const [rX, rY, rZ] = [secondsX, secondsY, secondsZ].map((seconds) => seconds * ARC_SECOND);
  const offsets = [tX + rZ * tY - rY * tZ, tY - rZ * tX + rX * tZ, tZ + rY * tX - rX * tY];
  return [...offsets.map((metres) => -metres / M), -secondsX, -secondsY, -secondsZ, (1 / M - 1) * 1e6];
}

/** A conversion as proj4 makes it, for a target whose text gives large rotations. For any other pair there is none. */
export function throughLargeRotation(from: Crs, to: Crs): ((point: number[]) => number[]) | undefined {
  const { source, toWgs84 } = to.datumShift;
  if (source !== 'text' || !toWgs84 || Math.hypot(...toWgs84.slice(3, 6)) < SMALL_ROTATION) return undefined;
  const isOneDatum = String(from.datumShift.toWgs84) === String(toWgs84) || createTransform(from, to).accuracy === 0;
  if (isOneDatum) return undefined;
  // The shift is put on WGS 84's side, which leaves the target's ellipsoid with none.
  const hub = parseCrs('+proj=longlat +ellps=WGS84', { datumShift: turnedRound(toWgs84) });
  const unshifted = parseCrs(to, { datumShift: [0, 0, 0] });
  const toHub = isWgs84Degrees(from) ? undefined : createTransform(from, 'CRS:84', { heights: !from.vertical }).forward;
  const fromHub = createTransform(hub, unshifted, { heights: !to.vertical }).forward;
  return (point) => {
    const withHeight = [point[0], point[1], point[2] ?? 0];
    const result = fromHub(toHub ? toHub(withHeight) : withHeight);
    return point.length > 2 ? result : [result[0], result[1]];
  };
}
