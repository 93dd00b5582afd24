// Boxes of degrees, as shapes to draw.
import type { FeatureCollection, Geometry } from 'geojson';
import type { Extent } from 'prjkit';

const collectionOf = (geometry: Geometry): FeatureCollection => ({
  type: 'FeatureCollection',
  features: [{ type: 'Feature', geometry, properties: null }],
});

/** In quarters, since an edge of more than 180° could be taken the short way round. */
export const parallel = (latitude: number, from: number, to: number) =>
  [0, 1, 2, 3, 4].map((quarters) => [from + ((to - from) * quarters) / 4, latitude]);

export const meridian = (longitude: number, from: number, to: number) =>
  [from, (from + to) / 2, to].map((latitude) => [longitude, latitude]);

/** A pole is no side of a box, and one that goes round the Earth has none to the west or east. */
export function outline([west, south, east, north]: Extent): FeatureCollection {
  const parallels = [south, north].filter((side) => Math.abs(side) < 90).map((side) => parallel(side, west, east));
  const meridians = east - west > 359 ? [] : [west, east].map((side) => meridian(side, south, north));
  return collectionOf({ type: 'MultiLineString', coordinates: [...parallels, ...meridians] });
}
