// OpenLayers does not chain through EPSG:4326, and with a pair missing it returns coordinates unchanged. So every pair
// that can be asked for must be in its table. That table grows with the square of the codes, so a spelling enters it
// only when it is first used, and a pair's mathematics is built only when it is first run.
import * as proj from 'ol/proj.js';
import type { Projection, TransformFunction } from 'ol/proj.js';
import { get as getPair } from 'ol/proj/transforms.js';
import { named } from '../callers/newcomers.js';
import { isOwn, isSameExtent, type Family } from './family.js';
import { holderOf, utmZones } from './holders.js';
import { transformFunction } from '../projection/transform.js';

/** Codes that are in the table with each other. Those that are `waiting` will be once they are used. */
const connected = new Set<string>();
const waiting = new Set<string>();

/** The codes that something else has joined to EPSG:4326. */
export const newcomers = new Set<string>();

/** Exported by `ol/proj` but not promised. */
const addFlatTransforms = Reflect.get(proj, 'addEquivalentTransforms') as
  typeof proj.addEquivalentTransforms | undefined;

function addPair(one: Projection, other: Projection, forward: TransformFunction, inverse: TransformFunction): void {
  if (addFlatTransforms) return addFlatTransforms([one], [other], forward, inverse);
  const pointwise = (transform: TransformFunction) => (point: number[]) => transform(point, [], point.length);
  proj.addCoordinateTransforms(one, other, pointwise(forward), pointwise(inverse));
}

/** By its family, so that it goes when that does. */
const middles = new WeakMap<Family, number[]>();

function middleOf(family: Family): number[] {
  const [minX, minY, maxX, maxY] = family.extent!;
  if (!middles.has(family)) middles.set(family, family.crs.unproject([(minX + maxX) / 2, (minY + maxY) / 2]));
  return middles.get(family)!;
}

/** The extents must agree too, because OpenLayers takes equivalent projections to share their default tile grid. */
function areEquivalent(one: Family, other: Family): boolean {
  if (one === other) return true;
  if (!isSameExtent(one.extent, other.extent)) return false;
  // The zones of a grid and the turns of a globe share an extent, and this tells them apart far sooner than `equals`.
  const [[longitude, latitude], [otherLongitude, otherLatitude]] = [middleOf(one), middleOf(other)];
  return !(Math.hypot(longitude - otherLongitude, latitude - otherLatitude) > 1e-6) && one.crs.equals(other.crs);
}

function connectPair(family: Family, projection: Projection, other: Family, otherProjection: Projection): void {
  if (areEquivalent(family, other)) return proj.addEquivalentProjections([projection, otherProjection]);
  let forward: TransformFunction | undefined;
  let inverse: TransformFunction | undefined;
  addPair(
    projection,
    otherProjection,
    (...call) => (forward ??= transformFunction(family, other))(...call),
    (...call) => (inverse ??= transformFunction(other, family))(...call),
  );
}

/** Joins a projection to one that something else registered, by way of EPSG:4326. */
function connectForeign(own: string, foreign: string | Projection): void {
  const through =
    (from: proj.ProjectionLike, to: proj.ProjectionLike): TransformFunction =>
    (input, output, dimension, stride) => {
      const lonLat = proj.getTransform(from, 'EPSG:4326')!(input, output, dimension, stride);
      return proj.getTransform('EPSG:4326', to)!(lonLat, output, dimension, stride);
    };
  addPair(
    named(own),
    typeof foreign === 'string' ? named(foreign) : foreign,
    through(own, foreign),
    through(foreign, own),
  );
}

/** A pair that the program or proj4 has made is left as it is. */
function connectNewcomer(own: string, code: string): void {
  if (!holderOf(code) && !getPair(own, code)) connectForeign(own, code);
}

/** For a code that has just been joined to EPSG:4326. */
export function welcome(code: string): void {
  if (holderOf(code) || utmZones().has(code)) return;
  newcomers.add(code);
  for (const own of connected) if (isOwnCode(own)) connectNewcomer(own, code);
}

const isOwnCode = (code: string) => holderOf(code) && isOwn(holderOf(code)!);

export function connectToForeign(family: Family): void {
  if (!isOwn(family)) return;
  for (const code of family.projections.keys()) {
    if (!connected.has(code) || holderOf(code) !== family) continue;
    for (const [foreignCode, foreign] of family.foreign) if (!holderOf(foreignCode)) connectForeign(code, foreign);
  }
}

export function connectOnFirstUse(code: string): void {
  if (!waiting.delete(code)) return;
  const family = holderOf(code);
  if (!family) return;
  const projection = family.projections.get(code)!;
  for (const [zoneCode, zone] of utmZones()) {
    if (holderOf(zoneCode)) continue;
    for (const madeUp of zone.projections.values()) connectPair(family, projection, zone, madeUp);
  }
  for (const otherCode of connected) {
    const other = holderOf(otherCode);
    if (other) connectPair(family, projection, other, other.projections.get(otherCode)!);
  }
  connected.add(code);
  for (const newcomer of newcomers) connectNewcomer(code, newcomer);
  connectToForeign(family);
}

/** For a projection that OpenLayers has already joined to its others. */
export function markConnected(code: string): void {
  connected.add(code);
}

export function forget(code: string): void {
  connected.delete(code);
  waiting.delete(code);
}

/** Puts a projection into OpenLayers' registry, with its pairs left for its first use. */
export function addToRegistry(family: Family, code: string): void {
  forget(code);
  proj.addProjection(family.projections.get(code)!);
  waiting.add(code);
}
