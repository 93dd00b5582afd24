// Projections that are registered because OpenLayers or a source has met their CRS, and not at the program's wish.
import type { Projection } from 'ol/proj.js';
import { CrsError, type Crs } from '../../../src/running.js';
import { codeFor } from '../../shared/codes.js';
import { isOwn } from './family.js';
import { holderOf, registered } from './holders.js';
import { registerProjection } from './register.js';

/**
 * In the CRS's own coordinates, as a source needs. What the program has registered under the code comes first, and so
 * does what it registers later.
 */
export function projectionOnDemand(crs: Crs, code = codeFor(crs, {})): Projection {
  const before = holderOf(registered(code)?.getCode() ?? code);
  const yields = !before || (isOwn(before) && before.yields);
  try {
    const projection = registerProjection(crs, { code, northUp: false });
    const family = holderOf(projection.getCode());
    if (family && isOwn(family)) family.yields = yields;
    return projection;
  } catch (error) {
    if (error instanceof CrsError && error.code === 'code-in-use') return registered(code)!;
    throw error;
  }
}
