// Where a map in a CRS should open.
import type { Crs, Extent } from '../../src/running.js';
import { extentOfArea } from './extents.js';

const holds = (outer: Readonly<Extent>, inner: Extent, slack: number) =>
  [0, 1].every((k) => inner[k] >= outer[k] - slack && inner[k + 2] <= outer[k + 2] + slack);

/** What to show first, in the CRS's coordinates, on a map that reaches as far as `limit`. */
export function homeExtentOf(crs: Crs, limit: Readonly<Extent>): Extent {
  const { homeArea, areaOfUse, bounds } = crs;
  const home = extentOfArea(crs, homeArea);
  if (home && areaOfUse) return home;
  // A globe's disc is larger than its bounds, and an extent that the caller chose says more than a guess that passes it.
  const isEverywhere = holds(homeArea, bounds, 1e-9);
  return home && !isEverywhere && holds(limit, home, (limit[2] - limit[0]) / 100) ? home : [...limit];
}
