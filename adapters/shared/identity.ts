// What both adapters make of a CRS and its options before they hand it to a map library.
import { createTransform, CrsError, type Crs, type Extent } from '../../src/index.js';

/** Options that `registerProjection` and `toLeafletCrs` share. */
export interface MapCrsOptions {
  /** The code that goes into WMS requests. By default the CRS's own, or one made up that starts with `prjkit:`. */
  code?: string;
  /** In the CRS's coordinates. By default the algorithm bounds, projected. */
  extent?: Extent | 'areaOfUse';
  /** Whether WMS 1.3.0 and WMTS put y first. By default the CRS's axes decide, but Esri's text has none. */
  northingFirst?: boolean;
}

export function invalidArgument(message: string): never {
  throw new CrsError('invalid-argument', message);
}

/** From the numbers alone, so that a CRS gets the same code in any dialect, and no name from a file reaches a URL. */
function madeUpCode(crs: Crs): string {
  const [west, south, east, north] = crs.bounds;
  const fromLonLat = createTransform('CRS:84', crs);
  const images = [0.41, 0.57].flatMap((share) =>
    fromLonLat.forward([west + share * (east - west), north - share * (north - south)]),
  );
  let hash = 0;
  for (const char of images.map((value) => value.toPrecision(11)).join())
    hash = Math.imul(hash, 31) + char.charCodeAt(0);
  return `prjkit:${(hash >>> 0).toString(36)}`;
}

export function codeFor(crs: Crs, { code }: MapCrsOptions): string {
  if (code !== undefined)
    return typeof code === 'string' && code ? code : invalidArgument('The code is empty or not a string');
  const isUsable =
    /^[A-Z]\w{1,15}:[\w.-]{1,40}$/.test(crs.code ?? '') &&
    !crs.warnings.some((warning) => warning.code === 'code-mismatch');
  return isUsable ? crs.code! : madeUpCode(crs);
}

/** No server knows this code, so a request made in it fails and is not answered with a mirrored map. */
export const northUpCode = (code: string) => `${code}:north-up`;

/** Every geographic CRS of EPSG's has latitude first, whatever its text leaves out. */
export function isNorthingFirst(crs: Crs, code: string, { northingFirst }: MapCrsOptions): boolean {
  return northingFirst ?? (crs.northingFirst || (crs.kind === 'geographic' && code.startsWith('EPSG:')));
}

/** The area of use, as far as it lies within the bounds, in the CRS's coordinates. */
export function areaOfUseExtent(crs: Crs): Extent | undefined {
  const { areaOfUse: area, bounds } = crs;
  if (!area) return undefined;
  const turn = 360 * Math.round((bounds[0] + bounds[2] - area[0] - area[2]) / 720);
  const allRound = bounds[2] - bounds[0] > 359.999;
  const [west, east] = allRound
    ? [area[0], area[2]]
    : [Math.max(area[0] + turn, bounds[0]), Math.min(area[2] + turn, bounds[2])];
  const box: Extent = [west, Math.max(area[1], bounds[1]), east, Math.min(area[3], bounds[3])];
  return box[0] < box[2] && box[1] < box[3] ? createTransform('CRS:84', crs).forwardExtent(box) : undefined;
}

export function checkedExtent(extent: Readonly<Extent>): Extent {
  const isValid =
    extent?.length === 4 &&
    Array.from(extent).every(Number.isFinite) &&
    extent[0] <= extent[2] &&
    extent[1] <= extent[3];
  return isValid ? [...extent] : invalidArgument('An extent is four finite numbers: [minX, minY, maxX, maxY]');
}

export function extentFor(crs: Crs, { extent }: MapCrsOptions): Extent {
  if (extent === undefined) return crs.extent;
  if (extent === 'areaOfUse') {
    return (
      areaOfUseExtent(crs) ??
      invalidArgument("This CRS's text has no area of use; lookup() from 'prjkit/epsg' gives one")
    );
  }
  const box = checkedExtent(extent);
  return box[0] < box[2] && box[1] < box[3] ? box : invalidArgument('The extent has no area');
}

/** An extent of a grid of westings or southings, in the same grid turned north up. */
export function northUpExtent({ directions }: Crs, extent: Readonly<Extent>): Extent {
  const result: Extent = [...extent];
  directions.forEach((direction, k) => {
    const at = direction === 'east' || direction === 'west' ? 0 : 1;
    const flipped = direction === 'west' || direction === 'south';
    [result[at], result[at + 2]] = flipped ? [-extent[k + 2], -extent[k]] : [extent[k], extent[k + 2]];
  });
  return result;
}

/** Whether the map repeats sideways with exactly this extent's width. */
export function wrapsAround(crs: Crs, extent: Readonly<Extent>): boolean {
  if (crs.kind === 'projected' && !crs.method?.cylindrical) return false;
  const [minX, , maxX] = crs.extent;
  return crs.directions[0] === 'east' && Math.abs(extent[0] - minX) + Math.abs(extent[2] - maxX) < 1e-8 * (maxX - minX);
}

/** Metres on the ground per unit along x, the way that a scale bar lies. Off the map, the unit's own length. */
export function groundScale(crs: Crs, [x, y]: readonly number[]): number {
  const step = 50 / crs.metresPerUnit;
  return crs.distance(crs.unproject([x - step, y]), crs.unproject([x + step, y])) / (2 * step) || crs.metresPerUnit;
}
