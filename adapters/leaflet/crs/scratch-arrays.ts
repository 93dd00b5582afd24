/** The most numbers that are kept between uses. Beyond that, making the array is little of the work. */
const MOST_KEPT = 1 << 16;

/**
 * Gives arrays of any length, each of which overwrites the one before. A new typed array for each of thousands of lines
 * takes longer than projecting them.
 */
export function scratchSpace(): (length: number) => Float64Array {
  let kept = new Float64Array();
  return (length) => {
    if (length > MOST_KEPT) return new Float64Array(length);
    if (length > kept.length) kept = new Float64Array(2 * length);
    return kept.subarray(0, length);
  };
}
