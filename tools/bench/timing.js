/** Nanoseconds for each of several jobs: the fastest of `rounds`, taken in turn so that all meet the same noise. */
export function race(jobs, rounds = 9) {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, k) => {
      const start = performance.now();
      job();
      best[k] = Math.min(best[k], (performance.now() - start) * 1e6);
    });
  }
  return best;
}

export const ratio = (theirs, ours) => Number((theirs / ours).toFixed(1));
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Flat longitudes and latitudes, spread evenly and in no order over a box. */
export function scatter([west, south, east, north], count) {
  return Float64Array.from({ length: 2 * count }, (_, k) => {
    const share = ((k >> 1) * (k % 2 ? 0.7548776662 : 0.569840291)) % 1;
    return k % 2 ? south + share * (north - south) : west + share * (east - west);
  });
}

export function show(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}
