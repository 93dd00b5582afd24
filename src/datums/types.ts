import type { Ellipsoid } from '../definition/definition.js';
import type { Warn } from '../definition/errors.js';
import type { Extent, Points } from '../math/points.js';
import type { Reversible } from '../math/steps.js';
import type { Area } from './areas.js';
import type { KnownDatum } from './known.js';

/** A grid of datum shifts from `parseGrid` or `readGrid`, for the `datumShift` option. */
export interface Grid {
  /** The datum that the grid starts from, as its header names it. */
  readonly from: { readonly name: string; readonly ellipsoid: Ellipsoid };
  /** The datum that it leads to. */
  readonly to: { readonly name: string; readonly ellipsoid: Ellipsoid };
}

/** How a CRS reaches WGS 84. */
export interface DatumShift {
  /** Where the shift came from. With `'none'`, longitude and latitude pass unchanged. */
  readonly source: 'option' | 'text' | 'table' | 'none';
  /** Seven values as in TOWGS84: metres, arc-seconds (position vector) and parts per million. */
  readonly toWgs84?: readonly number[];
  /** The grid in use, or the first of `grids`. `toWgs84` then applies outside them. */
  readonly grid?: Grid;
  /** Every grid in use, in the order in which they are tried. */
  readonly grids?: readonly Grid[];
  /** In metres, when known. Where the data could need other shifts, it covers those too. */
  readonly accuracy?: number;
  /** Which of EPSG's operations `toWgs84` is, such as `EPSG:1193`. The steps of a chain are joined by ` + `. */
  readonly operation?: string;
  /** Where that operation holds, in degrees. */
  readonly area?: Readonly<Extent>;
  /** Where the data is, if that chose this shift among several. */
  readonly chosenFor?: Readonly<Extent>;
}

/** `ParseOptions`, checked and copied. */
export interface ShiftOptions {
  readonly datumShift?: { toWgs84: readonly number[] } | { grids: readonly GridInside[] } | 'table' | 'none';
  readonly area?: Area;
}

/** A CRS's datum, and how it lies in WGS 84. */
export interface PlacedDatum {
  ellipsoid: Ellipsoid;
  shift: DatumShift;
  known?: KnownDatum;
  /** Equal for two CRSs on one datum; undefined when the datum has no real name. */
  identity?: string;
  byGrids?: GridRoute;
}

/** A datum's way to WGS 84 through grids. */
export interface GridRoute {
  /** Equal for grids with the same contents. */
  fingerprint: string;
  /** To WGS 84 and back, for a transform whose other end is on `other`. */
  steps(other?: PlacedDatum): Reversible;
  /** How many of the places, in radians on the CRS's own datum, come before the first that no grid covers. */
  countCovered(places: Points): number;
}

/** What a `Grid` keeps to itself. It brings its own code, so that a page that reads no grid does not download any. */
export interface GridInside {
  grid: Grid;
  /** The route through `grids`, which start with this one, for a datum that has its Helmert shift. */
  route(grids: readonly GridInside[], datum: PlacedDatum, home: Area, warn: Warn): GridRoute;
}
