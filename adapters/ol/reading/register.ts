import type { Projection } from 'ol/proj.js';
import { parseCrs, type CrsInput } from '../../../src/index.js';
import * as lite from '../registry/register.js';

/**
 * Registers a CRS with OpenLayers, with transforms to its built-in projections and to every CRS registered here.
 * Registering it again returns the same object. A grid of westings or southings comes back turned north up.
 */
export function registerProjection(input: CrsInput, options: lite.RegisterOptions = {}): Projection {
  return lite.registerProjection(parseCrs(input), options);
}
