// OpenLayers has one point resolution for two jobs. ScaleLine needs the scale along x, while choosing the resolution of
// a reprojected raster needs the mean of both directions: in EPSG:6933 at 78°N they differ nine times. It does not say
// who is asking, but `calculateSourceResolution` in ol/reproj.js can be told by its steps:
//
//   1. it transforms the view's centre into the source's projection;
//   2. it measures the view's projection at that very array;
//   3. it reads the source projection's extent, and measures that projection at the array that step 1 returned.
//
// Every supported version, from 9.2.4 to 10.11, needs this and takes these steps. test/adapters/ol/callers.test.ts
// fails if one takes others.

let viewCentre: number[] | undefined;
let transformed: number[] | undefined;
let sourceCentre: number[] | undefined;

export function noteTransformedPoint(input: number[], output: number[]): void {
  viewCentre = input;
  transformed = output;
  sourceCentre = undefined;
}

export function noteExtentRead(): void {
  sourceCentre = transformed;
  transformed = undefined;
}

/** True at most once for each of the two arrays. */
export function isMeasuredForRaster(point: number[]): boolean {
  const isForRaster = point === viewCentre || point === sourceCentre;
  if (point !== viewCentre) transformed = undefined;
  viewCentre = sourceCentre = undefined;
  return isForRaster;
}
