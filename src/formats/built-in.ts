import { axesFor, EAST_NORTH } from '../definition/axes.js';
import { WGS84, WGS84_BASE, type Definition } from '../definition/definition.js';
import { quote, refuse } from '../definition/errors.js';
import { METRE } from '../definition/units.js';
import { pseudoMercator } from '../methods/index.js';

const WORLD = { ...WGS84_BASE, datum: WGS84, areaOfUse: [-180, -90, 180, 90] } satisfies Partial<Definition>;

/** The three CRSs that the core knows by code. */
export function builtIn(code: string): Definition {
  if (code === 'EPSG:4326') return { ...WORLD, axes: axesFor(['north', 'east'], true) };
  if (code === 'CRS:84') return { ...WORLD, code, axes: axesFor(EAST_NORTH, true) };
  if (code !== 'EPSG:3857') {
    refuse('unknown-code', `${quote(code)} is a code, not a definition: pass it to lookup() from 'prjkit/epsg'`);
  }
  return {
    name: 'WGS 84 / Pseudo-Mercator',
    code,
    datum: WGS84,
    base: WGS84_BASE,
    conversion: {
      method: pseudoMercator,
      values: { latitudeOfOrigin: 0, centralMeridian: 0, falseEasting: 0, falseNorthing: 0 },
    },
    unit: METRE,
    axes: axesFor(EAST_NORTH, false),
    areaOfUse: [-180, -85.06, 180, 85.06],
  };
}
