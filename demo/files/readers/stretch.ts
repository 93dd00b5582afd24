// Colours for a band of measurements, such as heights.

const MOST_SAMPLES = 100_000;

/** From purple through blue and green to yellow, ever lighter, so that it also reads without colour vision. */
const RAMP = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];

/** The range of all but the outer 2% of values at each end, since a few wild ones would leave the rest one colour. */
export function rangeOf(band: ArrayLike<number>, isValue: (value: number) => boolean): [low: number, high: number] {
  const stride = Math.max(1, band.length / MOST_SAMPLES);
  const sample = Float64Array.from({ length: band.length / stride }, (_, k) => band[Math.floor(k * stride)]);
  const sorted = sample.filter(isValue).sort();
  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))] ?? 0;
  if (at(0.02) < at(0.98)) return [at(0.02), at(0.98)];
  return [at(0), at(1) > at(0) ? at(1) : at(0) + 1];
}

/** The colour for a share of the range, from 0 to 1. */
export function rampColour(share: number): number[] {
  const place = Math.min(Math.max(share, 0), 1) * (RAMP.length - 1);
  const below = Math.min(Math.floor(place), RAMP.length - 2);
  return RAMP[below].map((channel, k) => channel + (place - below) * (RAMP[below + 1][k] - channel));
}
