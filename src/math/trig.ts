// Sine, cosine and arc tangent from a table and a short Taylor series, with an error under 1e-15 within a turn.
// The compiler inlines these, while `Math`'s are calls out of JavaScript that cost several times as much.

const SINES = new Float64Array(512).map((_, k) => Math.sin((k < 256 ? k : k - 512) * (Math.PI / 256)));
const COSINES = new Float64Array(512).map((_, k) => Math.cos((k < 256 ? k : k - 512) * (Math.PI / 256)));
const ARC_TANGENTS = new Float64Array(129).map((_, k) => Math.atan(k / 128));

/** Writes the sine of the angle at `values[at]` over it, and its cosine to `values[cosineAt]`. */
export function sinCos(values: Float64Array, at: number, cosineAt: number): void {
  const angle = values[at];
  const steps = Math.floor(angle * (256 / Math.PI) + 0.5);
  const rest = angle - steps * (Math.PI / 256);
  const squared = rest * rest;
  const sinRest = rest - rest * squared * (1 / 6 - squared * (1 / 120));
  const versineRest = squared * (1 / 2 - squared * (1 / 24));
  const sine = SINES[steps & 511];
  const cosine = COSINES[steps & 511];
  values[at] = sine + (cosine * sinRest - sine * versineRest);
  values[cosineAt] = cosine - (sine * sinRest + cosine * versineRest);
}

/** The reverse of `sinCos`, for a sine and a cosine of any common scale. */
export function arcTan(values: Float64Array, at: number, cosineAt: number): void {
  const y = values[at];
  const x = values[cosineAt];
  const rise = Math.abs(y);
  const run = Math.abs(x) + 1e-300;
  const steep = rise > run;
  const tangent = steep ? run / rise : rise / run;
  const k = (tangent * 128 + 0.5) | 0;
  const rest = (tangent - k / 128) / (1 + tangent * (k / 128));
  const squared = rest * rest;
  let angle = ARC_TANGENTS[k] + (rest - rest * squared * (1 / 3 - squared * (1 / 5)));
  if (steep) angle = Math.PI / 2 - angle;
  if (x < 0) angle = Math.PI - angle;
  values[at] = y < 0 ? -angle : angle;
}
