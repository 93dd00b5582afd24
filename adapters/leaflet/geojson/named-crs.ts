import type { CRS } from 'leaflet';
import type { Crs } from '../../../src/running.js';
import { northUpCode } from '../../shared/codes.js';
import { planeOf } from '../crs/map-plane.js';

/** The map's CRS, if that is what the name in a `crs` member stands for. */
export function mapCrsNamed(name: string, leafletCrs: CRS): Crs | undefined {
  const { native } = planeOf(leafletCrs);
  return [name, northUpCode(name)].includes(leafletCrs.code!) || name === native.code ? native : undefined;
}
