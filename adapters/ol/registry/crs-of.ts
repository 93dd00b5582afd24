import { get, type ProjectionLike } from 'ol/proj.js';
import type { Crs } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { builtIns } from './built-ins.js';
import type { Family } from './family.js';
import { holderOf, utmZones } from './holders.js';
import { shortCodeOf } from './spellings.js';

export function familyOf(like: ProjectionLike): Family | undefined {
  builtIns();
  const projection = get(like);
  if (typeof projection?.getCode !== 'function') return undefined;
  const code = projection.getCode();
  // OpenLayers makes a zone up under whichever spelling it was asked for.
  return holderOf(code) ?? utmZones().get(shortCodeOf(code));
}

/** The CRS behind a projection from `registerProjection`, or behind one of OpenLayers' own. */
export function crsOf(projection: ProjectionLike): Crs {
  return familyOf(projection)?.crs ?? invalidArgument('The projection does not come from registerProjection');
}
