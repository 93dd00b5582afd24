// OpenLayers does not chain through EPSG:4326, and with a pair missing it returns coordinates unchanged. So every pair
// is registered, and its mathematics is built on first use.
import * as proj from 'ol/proj.js';
import type { Projection, TransformFunction } from 'ol/proj.js';
import { createTransform, type Crs, type Transform } from '../../src/index.js';

/** The projections, one for each of its codes, that stand for one CRS. */
export interface Family {
  crs: Crs;
  projections: Projection[];
}

/** Exported by `ol/proj` but not promised, and absent from its script-tag build. */
const addFlatTransforms = Reflect.get(proj, 'addEquivalentTransforms') as
  typeof proj.addEquivalentTransforms | undefined;

function flat(transform: () => Transform, direction: 'forward' | 'inverse'): TransformFunction {
  const arrayMethod = `${direction}Array` as const;
  return (input, output, dimension, stride = dimension ?? 2) => {
    if (!output && input.length === stride) return transform()[direction](input);
    // OpenLayers hands a single coordinate of three ordinates over with the default stride.
    return transform()[arrayMethod](input, output ?? [], input.length === 3 ? 3 : stride);
  };
}

function register(from: Projection[], to: Projection[], forward: TransformFunction, inverse: TransformFunction): void {
  if (addFlatTransforms) return addFlatTransforms(from, to, forward, inverse);
  const pointwise = (transform: TransformFunction) => (point: number[]) => transform(point, undefined, point.length);
  for (const source of from)
    for (const target of to) proj.addCoordinateTransforms(source, target, pointwise(forward), pointwise(inverse));
}

export function connect(from: Family, to: Family): void {
  let built: Transform | undefined;
  const transform = () => (built ??= createTransform(from.crs, to.crs, { clamp: true }));
  register(from.projections, to.projections, flat(transform, 'forward'), flat(transform, 'inverse'));
}

/** Joins a CRS to a projection that something else registered, by way of EPSG:4326. */
export function connectForeign(family: Family, foreign: Projection): void {
  const through =
    (from: Projection, to: Projection): TransformFunction =>
    (input, output, dimension, stride) => {
      const lonLat = proj.getTransform(from, 'EPSG:4326')!(input, output, dimension, stride);
      return proj.getTransform('EPSG:4326', to)!(lonLat, lonLat, dimension, stride);
    };
  const [own] = family.projections;
  register(family.projections, [foreign], through(own, foreign), through(foreign, own));
}
