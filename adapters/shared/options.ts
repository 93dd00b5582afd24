import type { Extent } from '../../src/running.js';

/** Options that `registerProjection` and `toLeafletCrs` share. */
export interface MapCrsOptions {
  /** The code that goes into WMS requests. By default the CRS's own, or one made up that starts with `prjkit:`. */
  code?: string;
  /** In the CRS's coordinates. By default the algorithm bounds, projected. */
  extent?: Extent | 'areaOfUse';
  /** Whether WMS 1.3.0 and WMTS put y first. By default the CRS's axes decide, but Esri's text has none. */
  northingFirst?: boolean;
}
