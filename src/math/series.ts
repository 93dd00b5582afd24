/** c[0] + c[1] x + c[2] x² + … */
export function polynomial(c: readonly number[], x: number): number {
  let sum = 0;
  for (let k = c.length - 1; k >= 0; k--) sum = sum * x + c[k];
  return sum;
}

/**
 * A series c₁ sin 2θ + … + c₆ sin 12θ, as the polynomial in 2 cos 2θ that multiplies sin 2θ (by Chebyshev's polynomials
 * of the second kind). Row k gives cₖ as a polynomial in the third flattening `n` that starts at nᵏ.
 */
export function seriesCoefficients(rows: readonly (readonly number[])[], n: number): number[] {
  const [c1, c2, c3, c4, c5, c6] = rows.map((row, k) => n ** (k + 1) * polynomial(row, n));
  return [c1 - c3 + c5, c2 - 2 * c4 + 3 * c6, c3 - 3 * c5, c4 - 4 * c6, c5, c6];
}

/** The sum of a series from `seriesCoefficients`, given sin θ and cos θ. */
export function sineSeries(c: readonly number[], sine: number, cosine: number): number {
  const w = 2 - 4 * sine * sine;
  return 2 * sine * cosine * (c[0] + w * (c[1] + w * c[2]) + w * w * w * (c[3] + w * (c[4] + w * c[5])));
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
