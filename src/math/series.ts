/** c[0] + c[1] x + c[2] x² + … */
export function polynomial(c: readonly number[], x: number): number {
  let sum = 0;
  for (let k = c.length - 1; k >= 0; k--) sum = sum * x + c[k];
  return sum;
}

/** The six coefficients of a sine series. Row k is a polynomial in the third flattening `n` that starts at n^(k+1). */
export function seriesCoefficients(rows: readonly (readonly number[])[], n: number): number[] {
  let power = 1;
  return rows.map((row) => (power *= n) * polynomial(row, n));
}

/** c[0] sin 2θ + … + c[5] sin 12θ by Clenshaw's recurrence, from sin θ and cos θ. */
export function sineSeries(c: readonly number[], sine: number, cosine: number): number {
  const twiceCos2 = 2 * (cosine - sine) * (cosine + sine);
  const b5 = c[4] + twiceCos2 * c[5];
  const b4 = c[3] - c[5] + twiceCos2 * b5;
  const b3 = c[2] - b5 + twiceCos2 * b4;
  const b2 = c[1] - b4 + twiceCos2 * b3;
  return 2 * sine * cosine * (c[0] - b3 + twiceCos2 * b2);
}

/** Replaces the complex number (p[i], p[i + 1]) by a polynomial of it. `c` holds (real, imaginary) pairs, lowest first. */
export function complexPolynomial(c: readonly number[], p: Float64Array, i: number): void {
  let real = 0;
  let imaginary = 0;
  for (let k = c.length - 2; k >= 0; k -= 2) {
    const next = real * p[i] - imaginary * p[i + 1] + c[k];
    imaginary = real * p[i + 1] + imaginary * p[i] + c[k + 1];
    real = next;
  }
  p[i] = real;
  p[i + 1] = imaginary;
}
