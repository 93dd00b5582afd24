// Signs that a text which reads without fault does not say what its author meant.
import type { Conversion, Definition } from '../definition/definition.js';
import type { Warn } from '../definition/errors.js';
import type { ParameterKey } from '../definition/method.js';
import { epsgNumber } from '../definition/names.js';
import { DEGREES, GRADS } from '../definition/units.js';
import * as m from '../methods/index.js';
import { utmValues } from './proj-names.js';

/** The latitudes of France's Lambert zones, in grads. */
const FRENCH_ZONES = [55, 52, 49, 46.85];

/** What a code stands for, where its number tells or the CRS is too common to miss. `prjkit/epsg` knows the rest. */
function meaningOf(code: number): Conversion | undefined {
  const zone = code % 100;
  const family = code - zone;
  const isUtm =
    (zone >= 1 &&
      (((family === 32600 || family === 32700) && zone <= 60) ||
        ((family === 26700 || family === 26900) && zone <= 22))) ||
    (family === 25800 && zone >= 28 && zone <= 38);
  if (isUtm) return { method: m.transverseMercator, values: utmValues(zone, family === 32700, {}) };
  const atZero = { centralMeridian: 0, falseEasting: 0, falseNorthing: 0 };
  if ([3857, 3785, 900913, 102100, 102113].includes(code)) return { method: m.pseudoMercator, values: atZero };
  if (code === 3395) return { method: m.mercatorA, values: { ...atZero, standardParallel1: 0, scaleFactor: 1 } };
  if (code === 3031) return { method: m.polarB, values: { ...atZero, standardParallel1: -71 } };
  if (code === 3413) return { method: m.polarB, values: { ...atZero, standardParallel1: 70, centralMeridian: -45 } };
  if (code === 2154) {
    return {
      method: m.lambert2SP,
      values: { latitudeOfOrigin: 46.5, centralMeridian: 3, falseEasting: 7e5, falseNorthing: 66e5 },
    };
  }
  if (code === 27572 || code === 27582) {
    return {
      method: m.lambert1SP,
      values: { latitudeOfOrigin: 46.8, centralMeridian: 2.33722917, falseEasting: 6e5, falseNorthing: 22e5 },
    };
  }
}

function contradictsCode({ code, conversion, unit, datum }: Definition): boolean {
  const number = epsgNumber(code) ?? 0;
  const { longitude } = datum.primeMeridian;
  if (number === 4326) {
    return (
      Boolean(conversion || longitude) || unit.factor !== DEGREES.factor || datum.ellipsoid.semiMajorAxis !== 6378137
    );
  }
  const meant = meaningOf(number);
  if (!meant) return false;
  if (!conversion || conversion.method.projId !== meant.method.projId || unit.factor !== 1) return true;
  const values = { ...conversion.values, centralMeridian: (conversion.values.centralMeridian ?? 0) + longitude };
  return Object.entries(meant.values).some(([key, value]) => Math.abs(values[key as ParameterKey]! - value) > 1e-6);
}

export function warnOfContradictions(definition: Definition, warn: Warn): void {
  if (contradictsCode(definition)) {
    warn('code-mismatch', `The numbers in the text, which were used, are not those of ${definition.code}`);
  }
  if (!definition.conversion) return;
  const { latitudeOfOrigin = 0, centralMeridian = 0 } = definition.conversion.values;
  const { longitude } = definition.datum.primeMeridian;
  const inGrads = definition.base?.unit.factor === GRADS.factor;
  const written = inGrads ? latitudeOfOrigin / 0.9 : latitudeOfOrigin;
  const isMultiple = (value: number, step: number) => Math.abs(value / step - Math.round(value / step)) < 1e-6;
  // An origin is a round number in the unit that it was chosen in.
  if (inGrads && !isMultiple(written, 1) && isMultiple(written / 0.9, 0.05)) {
    warn('contradiction', `The latitude of origin was read as ${written.toFixed(3)} grads, but it looks like degrees`);
  }
  const fromParis = Math.abs(longitude - 2.3372) < 1e-3;
  if (!inGrads && fromParis && definition.conversion.method === m.lambert1SP && FRENCH_ZONES.includes(written)) {
    warn('contradiction', `The latitude of origin was read as ${written} degrees, but it looks like grads`);
  }
  if (longitude && [1, 0.9].some((size) => Math.abs(centralMeridian - size * longitude) < 1e-4)) {
    warn(
      'contradiction',
      'The central meridian was counted from the prime meridian, but it looks counted from Greenwich',
    );
  }
}
