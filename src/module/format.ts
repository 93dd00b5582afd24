// What `prjkit module` prints. Users commit it, so format 1 must load in every later release: a member may be added if
// it is optional, and none may change its meaning. `test/module/format-1` holds modules that are never rewritten.
import type { DatumShift } from '../datums/types.js';
import type { Axis, Datum, StatedShift, Vertical } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import type { Method, ParameterValues, Sphere } from '../definition/method.js';
import type { Unit } from '../definition/units.js';
import type { Extent } from '../math/points.js';

/** A CRS with nothing left to read or look up, as `npx prjkit module` prints it. */
export interface CrsModule {
  format: 1;
  name: string;
  code?: string;
  /** One of the methods of `prjkit/module`. A geographic CRS has none. */
  method?: Method;
  parameters?: ParameterValues;
  unit: Unit;
  axes: readonly Axis[];
  datum: Datum;
  /** The geographic CRS under a projected one. */
  base?: { name: string; code?: string; unit: Unit };
  vertical?: Vertical;
  /** The name and code of the whole, when the CRS is a compound of this and `vertical`. */
  compound?: { name: string; code?: string };
  areaOfUse?: Extent;
  homeArea: Extent;
  /** The `area` option that the shift was chosen with. */
  area?: Readonly<Extent>;
  datumShift: DatumShift;
  /** What the CRS's own text says of its shift. */
  statedShift?: StatedShift;
  /** Of the text. */
  warnings?: readonly CrsWarning[];
  /** Of the shift. These go when the CRS is given another. */
  shiftWarnings?: readonly CrsWarning[];
  /** These three are as PROJ's `+R_A` or `+R_C`, `+over` and `+lon_wrap`. */
  sphere?: Sphere;
  over?: boolean;
  longitudeWrap?: number;
  /** What the datum table had for the datum, so that another area can have another shift. */
  knownDatum?: {
    codes: number[];
    area: Readonly<Extent>;
    /** It is within a few metres of WGS 84. */
    coincides?: boolean;
    shifts: {
      operations: number[];
      toWgs84: number[];
      accuracy?: number;
      area: Readonly<Extent>;
      isOffshore?: boolean;
    }[];
  };
}
