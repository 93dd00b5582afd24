// The authalic and rectifying latitudes, by the series to n⁶ of Karney, "On auxiliary latitudes" (2024).
// Its longest fractions, which belong to terms of n⁵ and beyond, are cut to five digits.
// They are exact to rounding for the Earth and Mars, and within 1e-8 radians at a flattening of 1/10.
import { evaluate, type PointStep, type Reversible } from './points.js';
import { seriesCoefficients, sineSeries } from './series.js';
import { rectifyingRadius, type Shape } from './shape.js';
import { sinCos } from './trig.js';

const TO_AUTHALIC = [
  [-4 / 3, -4 / 45, 88 / 315, 538 / 4725, 0.044517, -0.015763],
  [34 / 45, 8 / 105, -2482 / 14175, -0.079508, -0.058579],
  [-1532 / 2835, -898 / 14175, 0.11751, 0.052372],
  [6007 / 14175, 0.052367, -0.082938],
  [-0.34951, -0.043403],
  [0.29771],
];
const FROM_AUTHALIC = [
  [4 / 3, 4 / 45, -16 / 35, -2582 / 14175, 0.12856, 0.13209],
  [46 / 45, 152 / 945, -0.84416, -0.40435, 0.39359],
  [3044 / 2835, 3802 / 14175, -1.4125, -0.80374],
  [6059 / 4725, 0.43901, -2.3064],
  [1.6424, 0.71406],
  [2.1982],
];
const TO_RECTIFYING = [
  [-3 / 2, 0, 9 / 16, 0, -3 / 32],
  [15 / 16, 0, -15 / 32, 0, 135 / 2048],
  [-35 / 48, 0, 105 / 256],
  [315 / 512, 0, -189 / 512],
  [-693 / 1280],
  [1001 / 2048],
];
const FROM_RECTIFYING = [
  [3 / 2, 0, -27 / 32, 0, 269 / 512],
  [21 / 16, 0, -55 / 32, 0, 6759 / 4096],
  [151 / 96, 0, -417 / 128],
  [1097 / 512, 0, -15543 / 2560],
  [8011 / 2560],
  [4.7753],
];

/** Steps that rewrite a point's latitude and leave its longitude alone. */
export interface AuxiliaryLatitude extends Reversible {
  /** What `forward` makes of one latitude. */
  at(latitude: number): number;
}

function seriesStep(rows: number[][], n: number, before: number, after: number): PointStep {
  const coefficients = seriesCoefficients(rows, n);
  return (p, i) => {
    const angle = (p[i + 1] *= before);
    sinCos(p, i + 1, i + 3);
    p[i + 1] = after * (angle + sineSeries(coefficients, p[i + 1], p[i + 3]));
  };
}

function auxiliary(to: number[][], from: number[][], n: number, radius: number): AuxiliaryLatitude {
  const forward = seriesStep(to, n, 1, radius);
  return { forward, inverse: seriesStep(from, n, 1 / radius, 1), at: (latitude) => evaluate(forward, 0, latitude)[1] };
}

/** The latitude on the sphere of equal area. */
export function authalic(shape: Shape): AuxiliaryLatitude {
  return auxiliary(TO_AUTHALIC, FROM_AUTHALIC, shape.n, 1);
}

/** The distance from the equator along a meridian. */
export function meridianArc(shape: Shape): AuxiliaryLatitude {
  return auxiliary(TO_RECTIFYING, FROM_RECTIFYING, shape.n, rectifyingRadius(shape));
}
