// The two universal grids, which several dialects name by a zone or a pole in place of their parameters.
import { refuse, type Place } from './errors.js';
import type { ParameterValues } from './method.js';

/** Transverse Mercator's parameters for a zone of the Universal Transverse Mercator grid. */
export function utmValues(zone: number | undefined, south: boolean, place?: Place): ParameterValues {
  if (!zone || !Number.isInteger(zone) || zone < 1 || zone > 60) {
    refuse('invalid-value', 'UTM needs a zone from 1 to 60', place);
  }
  return {
    latitudeOfOrigin: 0,
    centralMeridian: zone * 6 - 183,
    scaleFactor: 0.9996,
    falseEasting: 500_000,
    falseNorthing: south ? 10_000_000 : 0,
  };
}

/** Polar Stereographic (variant A)'s parameters for the Universal Polar Stereographic grid. */
export function upsValues(south: boolean): ParameterValues {
  return {
    latitudeOfOrigin: south ? -90 : 90,
    centralMeridian: 0,
    scaleFactor: 0.994,
    falseEasting: 2_000_000,
    falseNorthing: 2_000_000,
  };
}
