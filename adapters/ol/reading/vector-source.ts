import { parseCrs, type Crs, type CrsInput } from '../../../src/index.js';
import * as lite from '../vector/source.js';

/** Options of `ProjectedVectorSource`, beside those of OpenLayers' vector source. */
export interface ProjectedVectorSourceOptions extends Omit<lite.ProjectedVectorSourceOptions, 'dataCrs'> {
  /** The CRS that the data is in. By default what the data or its format names, or else WGS 84 longitude and latitude. */
  dataCrs?: CrsInput;
}

/**
 * Features in any CRS, cut and curved for the view that shows them. Whatever is loaded, or given as `features` or to
 * `addData`, is in the data's CRS. `addFeature` and the features' geometries are in the view's, as in any source.
 */
export class ProjectedVectorSource extends lite.ProjectedVectorSource {
  constructor({ dataCrs, ...options }: ProjectedVectorSourceOptions = {}) {
    super({ ...options, dataCrs: dataCrs === undefined ? undefined : parseCrs(dataCrs) });
  }

  /** @internal */
  override [lite.READ_CRS](name: string): Crs {
    return parseCrs(name);
  }
}
