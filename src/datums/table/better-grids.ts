// The grids that agencies publish for a datum. Only `prjkit/epsg` imports this, and nothing here fetches one.
import { epsgNumber } from '../../definition/names.js';
import type { Extent } from '../../math/points.js';
import { overlap, sizeOf, widened, type Area } from '../areas.js';
import { GRIDS } from './better-grids.generated.js';
import { datumWithCode } from './whole.js';

/** A grid of shifts that PROJ distributes as a GeoTIFF, which `readGrid` reads. */
export interface PublishedGrid {
  /** Such as `fr_ign_ntf_r93.tif`. */
  readonly file: string;
  /** Where PROJ publishes it. */
  readonly url: string;
  /** The name of the datum that it leads to, such as ETRS89. */
  readonly to: string;
  /** In metres on that datum, as EPSG gives it. */
  readonly accuracy: number;
  /** Where it applies, in degrees. */
  readonly area: Extent;
}

/** The grids for a datum that meet an area: first those that cover the most of it, then PROJ's, then the most accurate. */
export function gridsOf(datumCode: string | undefined, area: Area): PublishedGrid[] {
  const code = epsgNumber(datumCode) ?? 0;
  const datum = datumWithCode(code)?.codes[0] ?? code;
  // The margin gives a size to a single place.
  const box = widened(area, 0.001);
  const ranked = GRIDS.flatMap((grid) => {
    const shared = grid.datum === datum && overlap(box, grid.area as Extent);
    return shared ? { ...grid, tenths: Math.round((10 * sizeOf(shared)) / sizeOf(box)) } : [];
  }).sort(
    (one, other) =>
      other.tenths - one.tenths || Number(other.isUsual) - Number(one.isUsual) || one.accuracy - other.accuracy,
  );
  return ranked.map(({ file, to, accuracy, area }) => {
    return { file, url: `https://cdn.proj.org/${file}`, to, accuracy, area: [...area] as Extent };
  });
}
