// OpenLayers keeps its projections in one registry, which two maps side by side share.
import type { Projection } from 'ol/proj.js';
import { CrsError, type Crs } from 'prjkit';
import { registerProjection } from 'prjkit/ol';

let pictures = 0;

export function projectionOfMap(crs: Crs): Projection {
  try {
    return registerProjection(crs, { replace: true });
  } catch (error) {
    // OpenLayers' own two codes cannot be taken over, yet a file may have one with a datum shift of its own.
    if (error instanceof CrsError && error.code === 'code-in-use')
      return registerProjection(crs, { code: 'variant', replace: true });
    throw error;
  }
}

/** Under a code of its own, since two files may claim one code and differ in their datum shifts. */
export const projectionOfPicture = (crs: Crs) =>
  registerProjection(crs, { code: `picture:${++pictures}`, northUp: false });
