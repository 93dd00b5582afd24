// The CRS that a grid mapping's own numbers describe.
import type { ResolvedCrs } from '../../crs/resolved.js';
import { datumKey, isPlaceholder } from '../../definition/names.js';
import { DEGREES, METRE, type Unit } from '../../definition/units.js';
import { build } from '../../epsg/build.js';
import type { Registry } from '../../epsg/registry.js';
import type { CrsWarning } from '../../index.js';
import { geographicCrs, projectedCrs, rotatedCrs } from '../described.js';
import { numberOf, type Fields } from '../fields.js';
import { OF_ROTATED_POLE } from './attributes.js';
import { baseOf, hasKilometreAxis, nameOf } from './base.js';
import { projectionOf } from './projection.js';

const KILOMETRE_AXIS: CrsWarning = {
  code: 'ambiguous',
  message: "The Earth's radius was read in kilometres, and x and y in metres; if they are not, pass unit: 'km'",
};

/**
 * The attributes have no room for a unit, a Lambert's scale factor or the angle of a skew grid. Where they name a CRS
 * of the registry and have its false origin, that CRS supplies them.
 */
function namedInRegistry(registry: Registry, crs: ResolvedCrs): ResolvedCrs | undefined {
  if (isPlaceholder(datumKey(crs.name))) return undefined;
  const { datum, parameters } = crs;
  const meridian = datum.primeMeridian.longitude + (parameters.centralMeridian ?? 0);
  const entries = registry.projectedOn(datum.ellipsoid.semiMajorAxis, meridian, () => true);
  const named = entries
    .filter((entry) => registry.namesOf(entry).includes(crs.name))
    .map((entry) => build(registry, entry));
  return named.find((candidate) =>
    Object.entries(parameters).every(([key, value]) => {
      const own = candidate.parameters[key as keyof typeof parameters] ?? NaN;
      if (key === 'rectifiedGridAngle' || (key === 'scaleFactor' && value === 1)) return true;
      // pyproj writes each number in the unit that the CRS has for it.
      const sizes = [1, candidate.unit.factor, candidate.definition.base!.unit.factor / DEGREES.factor];
      return sizes.some((size) => Math.abs(value * size - own) < 1e-6);
    }),
  );
}

/** `attributes` are under CF's names. `unit` is that of x and y, and so of the false origin, if it is known. */
export function byNumbers(registry: Registry, attributes: Fields, mapping: string, unit?: Unit): ResolvedCrs {
  const base = baseOf(attributes);
  if (mapping === 'latitude_longitude') return geographicCrs(base);
  if (mapping === 'rotated_latitude_longitude') {
    const pole = Object.fromEntries(Object.keys(OF_ROTATED_POLE).map((name) => [name, numberOf(attributes, name)]));
    // Turning the globe takes no ellipsoid, and the models that do so mean their latitudes to pass unchanged.
    return rotatedCrs({ ...base, warnings: [] }, pole);
  }
  const name = nameOf(attributes, 'projected_crs_name') ?? 'unknown';
  const { warnings = [], ...projection } = projectionOf(attributes, mapping, base.datum.ellipsoid, unit ?? METRE);
  const crs = projectedCrs(base, { name, unit: unit ?? METRE, ...projection });
  if (unit) return crs.derive({}, warnings);
  const registered = namedInRegistry(registry, crs);
  if (registered) return registered.derive({ shift: crs.definition.shift });
  return crs.derive({}, hasKilometreAxis(attributes) ? [...warnings, KILOMETRE_AXIS] : warnings);
}
