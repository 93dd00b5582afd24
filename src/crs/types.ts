import type { DatumShift, Grid } from '../datums/types.js';
import type { Axis, Datum, Direction, Vertical } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import type { ParameterValues } from '../definition/method.js';
import type { Unit } from '../definition/units.js';
import type { Extent } from '../math/points.js';

/** A PROJJSON object, as `JSON.parse` gives it. */
export interface ProjJson {
  type?: string;
  [member: string]: unknown;
}

/** A CRS, or a code that needs no table, such as `EPSG:4326`, `CRS:84` or `EPSG:3857`. */
export type CrsOrCode = Crs | string;

/** A CRS, or anything that `parseCrs` reads: WKT, PROJJSON, a PROJ string or an ArcInfo .prj, as text or bytes. */
export type CrsInput = Crs | string | Uint8Array | ArrayBuffer | ProjJson;

/** Options of `parseCrs` and `loadCrs`. */
export interface ParseOptions {
  /**
   * Overrides the shift to WGS 84: TOWGS84's numbers, a grid, a list of grids of which the first to cover a point
   * applies, the datum table's whatever the text says, or none.
   */
  datumShift?: readonly number[] | Grid | readonly Grid[] | 'table' | 'none';
  /** Where the data is, in WGS 84 degrees: `[lon, lat]` or an extent. It chooses among the datum table's shifts. */
  area?: readonly number[];
}

/** A projection method. */
export interface MethodInfo {
  /** EPSG's name, where EPSG has the method. */
  readonly name: string;
  readonly epsgCode: number | undefined;
  readonly projId: string | undefined;
  /** Longitude is linear in easting, so the map repeats sideways. */
  readonly cylindrical: boolean;
}

/** How the map distorts the ground at a point. */
export interface Factors {
  /** Map length over ground length along the meridian. */
  readonly meridianScale: number;
  /** The same along the parallel. The two are equal in a conformal projection. */
  readonly parallelScale: number;
  /** Degrees from true north clockwise to grid north. */
  readonly convergence: number;
}

/** A coordinate reference system, ready for use. It never changes. */
export interface Crs {
  readonly name: string;
  /** Such as `EPSG:27572`, when the text says so. For a compound CRS, that of its horizontal part. */
  readonly code: string | undefined;
  readonly kind: 'projected' | 'geographic';
  readonly unit: Unit;
  /** The length of the unit. An angle counts as its arc on the equator. */
  readonly metresPerUnit: number;
  /** The horizontal axes, in their declared order. */
  readonly axes: readonly Axis[];
  /** Where x and y point: east and north but for grids of westings or southings. */
  readonly directions: readonly [x: Direction, y: Direction];
  /** The declared order is y then x, as WMS 1.3.0 and WMTS then use it. */
  readonly northingFirst: boolean;
  readonly datum: Datum;
  readonly datumShift: DatumShift;
  readonly vertical: Vertical | undefined;
  readonly method: MethodInfo | undefined;
  /** Empty for a geographic CRS. */
  readonly parameters: ParameterValues;
  /** The algorithm bounds in degrees. West is less than east, so either may pass ±180. */
  readonly bounds: Extent;
  /** The bounds go right round a pole, with no seam on the map. */
  readonly isPolar: boolean;
  /** The bounds projected, in the CRS's unit. */
  readonly extent: Extent;
  /** Where the CRS is meant to be used, in the form of `bounds`, when the text says so. */
  readonly areaOfUse: Extent | undefined;
  /** Where to open a map, in the form of `bounds`: the area of use, or else what the datum and the projection suggest. */
  readonly homeArea: Extent;
  readonly warnings: readonly CrsWarning[];
  /** Degrees from Greenwich on this CRS's own datum to x, y. */
  project(lonLat: readonly number[]): number[];
  /** The reverse of `project`. */
  unproject(xy: readonly number[]): number[];
  /** Scale and convergence at a place given as for `project`. */
  factorsAt(lonLat: readonly number[]): Factors;
  /** Metres along the ellipsoid between two places given as for `project`. */
  distance(from: readonly number[], to: readonly number[]): number;
  /** The same grid with x to the east and y to the north: this CRS, unless it has westings or southings. */
  northUp(): Crs;
  /** Whether a place has the same coordinates in both, to a millimetre, whatever the dialect or names. */
  equals(other: Crs): boolean;
  /**
   * The PROJJSON that `JSON.stringify` writes and `parseCrs` reads back. A grid is only named, and must be given again.
   * A page with only the lite entries has no writer, and gets a form that only prjkit reads.
   */
  toJSON(): ProjJson;
}
