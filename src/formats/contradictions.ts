// Signs that a text which reads without fault does not say what its author meant.
import type { Conversion, Definition } from '../definition/definition.js';
import type { Warn } from '../definition/errors.js';
import type { ParameterKey } from '../definition/method.js';
import { epsgNumber } from '../definition/names.js';
import { DEGREES, DEGREES_PER_GRAD, GRADS } from '../definition/units.js';
import * as m from '../methods/index.js';
import { WEB_MERCATOR_NUMBERS } from '../crs/built-in.js';
import { utmValues } from '../definition/utm.js';

/** The latitudes of France's Lambert zones, in grads. */
const FRENCH_ZONES = [55, 52, 49, 46.85];

/** EPSG numbers the UTM zones of these datums from `base` + 1. */
const UTM_SERIES = [
  { base: 32600, first: 1, last: 60, south: false }, // WGS 84
  { base: 32700, first: 1, last: 60, south: true }, // WGS 84
  { base: 26700, first: 1, last: 22, south: false }, // NAD27
  { base: 26900, first: 1, last: 22, south: false }, // NAD83
  { base: 25800, first: 28, last: 38, south: false }, // ETRS89
];

const AT_ZERO = { centralMeridian: 0, falseEasting: 0, falseNorthing: 0 };

/** CRSs that are too common to miss, with central meridians from Greenwich. */
const COMMON_CRSS: (Conversion & { codes: number[] })[] = [
  { codes: WEB_MERCATOR_NUMBERS, method: m.pseudoMercator, values: AT_ZERO },
  { codes: [3395], method: m.mercatorA, values: { ...AT_ZERO, standardParallel1: 0, scaleFactor: 1 } },
  { codes: [3031], method: m.polarB, values: { ...AT_ZERO, standardParallel1: -71 } },
  { codes: [3413], method: m.polarB, values: { ...AT_ZERO, standardParallel1: 70, centralMeridian: -45 } },
  {
    codes: [2154],
    method: m.lambert2SP,
    values: { latitudeOfOrigin: 46.5, centralMeridian: 3, falseEasting: 700_000, falseNorthing: 6_600_000 },
  },
  {
    codes: [27572, 27582],
    method: m.lambert1SP,
    values: { latitudeOfOrigin: 46.8, centralMeridian: 2.33722917, falseEasting: 600_000, falseNorthing: 2_200_000 },
  },
];

/** What a code stands for, where the core can tell. `prjkit/epsg` knows the rest. */
function meaningOf(code: number): Conversion | undefined {
  const series = UTM_SERIES.find(({ base, first, last }) => code >= base + first && code <= base + last);
  if (series) return { method: m.transverseMercator, values: utmValues(code - series.base, series.south) };
  return COMMON_CRSS.find(({ codes }) => codes.includes(code));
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

const isMultiple = (value: number, step: number) => Math.abs(value / step - Math.round(value / step)) < 1e-6;

/** An origin is a round number in the unit that it was chosen in. */
function warnOfLatitudeUnit({ base, datum }: Definition, { method, values }: Conversion, warn: Warn): void {
  const { latitudeOfOrigin = 0 } = values;
  if (base?.unit.factor === GRADS.factor) {
    const written = latitudeOfOrigin / DEGREES_PER_GRAD;
    if (!isMultiple(written, 1) && isMultiple(written / DEGREES_PER_GRAD, 0.05)) {
      warn(
        'contradiction',
        `The latitude of origin was read as ${written.toFixed(3)} grads, but it looks like degrees`,
      );
    }
    return;
  }
  const isFromParis = Math.abs(datum.primeMeridian.longitude - 2.3372) < 1e-3;
  if (isFromParis && method === m.lambert1SP && FRENCH_ZONES.includes(latitudeOfOrigin)) {
    warn('contradiction', `The latitude of origin was read as ${latitudeOfOrigin} degrees, but it looks like grads`);
  }
}

/** A central meridian that repeats the prime meridian, in degrees or taken for grads, has been counted twice. */
function warnOfRepeatedMeridian({ datum }: Definition, { values }: Conversion, warn: Warn): void {
  const { longitude } = datum.primeMeridian;
  const { centralMeridian = 0 } = values;
  const repeats = (degrees: number) => Math.abs(centralMeridian - degrees) < 1e-4;
  if (longitude && (repeats(longitude) || repeats(longitude * DEGREES_PER_GRAD))) {
    warn(
      'contradiction',
      'The central meridian was counted from the prime meridian, but it looks counted from Greenwich',
    );
  }
}

export function warnOfContradictions(definition: Definition, warn: Warn): void {
  const { code, conversion } = definition;
  if (code && contradictsCode(definition)) {
    warn('code-mismatch', `The numbers in the text, which were used, are not those of ${code}`);
  }
  if (!conversion) return;
  warnOfLatitudeUnit(definition, conversion, warn);
  warnOfRepeatedMeridian(definition, conversion, warn);
}
