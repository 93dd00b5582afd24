import type { GeoJsonObject } from 'geojson';
import { parseCrs, type Crs, type CrsInput } from '../../../src/index.js';
import * as lite from '../geojson/layer.js';

/** Options of `ProjectedGeoJson`, beside those of Leaflet's GeoJSON layer. */
export interface ProjectedGeoJsonOptions extends Omit<lite.ProjectedGeoJsonOptions, 'dataCrs'> {
  /** The CRS that the data is in. By default what its `crs` member names, or else WGS 84 longitude and latitude. */
  dataCrs?: CrsInput;
}

/**
 * GeoJSON in any CRS. Its features exist at once, as in Leaflet's GeoJSON layer. On a map they are cut and clipped for
 * its CRS, and those that it cannot show are held back.
 */
export class ProjectedGeoJson extends lite.ProjectedGeoJson {
  constructor(geojson?: GeoJsonObject | null, { dataCrs, ...options }: ProjectedGeoJsonOptions = {}) {
    super(geojson, { ...options, dataCrs: dataCrs === undefined ? undefined : parseCrs(dataCrs) });
  }

  /** @internal */
  override [lite.READ_CRS](name: string): Crs {
    return parseCrs(name);
  }
}
