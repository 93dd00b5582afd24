// Data that the page shows.
import { createTransform, settleShifts, type Crs, type Extent } from 'prjkit';
import type { Contents } from './contents.js';

export interface Dataset extends Omit<Contents, 'crsPlaces' | 'part'> {
  name: string;
  /** In the data's own coordinates. */
  extent: Extent;
  /** Undefined until somebody says which it is. */
  crs: Crs | undefined;
  /** The files name no CRS, and their numbers were taken for degrees of WGS 84. */
  isCrsAssumed: boolean;
  /** Of shapes. */
  colour: string;
  /** Of a picture, from 0 to 1. */
  opacity: number;
}

/** A CRS with the datum shift that suits the place where some data lies, if its datum has several. */
export function settledAt(dataset: Dataset, crs: Crs): Crs {
  const [west, south, east, north] = createTransform(dataset.crs!, 'CRS:84').forwardExtent(dataset.extent);
  const coordinates = [west, (west + east) / 2, east].flatMap((x) => [south, north].map((y) => [x, y]));
  return settleShifts({ type: 'MultiPoint', coordinates }, 'CRS:84', crs)[1];
}

/** Whether all of some data lies in the home of a CRS. */
export function liesIn({ crs, extent }: Dataset, { homeArea }: Crs): boolean {
  const [west, south, east, north] = createTransform(crs!, 'CRS:84').forwardExtent(extent);
  const fitsAt = (turn: number) => west + turn >= homeArea[0] && east + turn <= homeArea[2];
  return south >= homeArea[1] && north <= homeArea[3] && [-360, 0, 360].some(fitsAt);
}
