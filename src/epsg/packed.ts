// The form of the generated registry, which `tools/tables/registry.js` writes. It is cut into parts, so that
// `prjkit/resolve` can load the few that it needs. A string here is a column, read by the function that it names.
import type { Axis, Ellipsoid } from '../definition/definition.js';
import type { ParameterKey, Sphere } from '../definition/method.js';
import type { Unit } from '../definition/units.js';
import type { PackedCodes } from './columns.js';

/** In a name, stands for another that it repeats: a base CRS's, a compound's two halves, or for a datum its CRS's stem. */
export const BASE_MARK = '~';

/** Parts the items of a line that is a list. */
export const LIST_MARK = '|';

/** The part of a geographic or vertical CRS's name that its datum's often has too. */
export const stemOf = (name: string) => name.replace(/^GCS_| (height|depth).*/g, '');

export interface CoordinateSystem {
  unit: Unit;
  axes: Axis[];
  /** Metres in the unit of a third axis of ellipsoidal heights. */
  heightFactor?: number;
}

export interface MethodSignature {
  /** EPSG's code, or else the name. */
  id: number | string;
  /** In the order of a conversion's values, which are in degrees and metres. */
  keys: ParameterKey[];
  /** The sphere to project on, where it is another than the method's. */
  sphere?: Sphere;
}

/** What every call needs: what each part holds. */
export interface Catalog {
  /** In the order of their ellipsoids. Their rows are numbered through, and a part ends before the row `end`. */
  geographic: { name: GeographicName; end: number; semiMajorAxes?: [least: number, most: number] }[];
  /** From each of these rows on, a semi-major axis that leads to the same parts of the datum table as the row's. */
  baseSizes: [row: number, semiMajorAxis: number][];
  /** In the order of their central meridians from Greenwich. A part with no range is found by code alone. */
  projected: { name: ProjectedName; meridians?: [least: number, most: number] }[];
  /** In the order of their codes. Each starts at the `codeNumber` in `first`. */
  indexes: { name: IndexName; first: number }[];
  /** By authority, the parts that hold the codes which are not numbers. */
  named: Record<string, CrsPartName[] | undefined>;
}

interface PackedCrss {
  /** Empty for a base that has no code of its own. */
  codes: PackedCodes;
  /** Lines. */
  names: string;
  /** Lines: a list of the names that earlier releases had for it. */
  formerNames: string;
  /** Integers: twice the index in `systems`, plus one if the CRS is deprecated. */
  systemIndexes: string;
  systems: CoordinateSystem[];
  /** Steps: the index among this part's boxes. */
  areas: string;
  /** Steps: the west of each box, in hundredths of a degree. */
  wests: string;
  /** Integers: the south, height and width of each, likewise. A box with no height stands for no area. */
  boxes: string;
}

export interface PackedGeographic extends PackedCrss {
  datumCodes: PackedCodes;
  /** Lines. */
  datumNames: string;
  /** Lines: Esri's name for the datum, where the core's table of shifts does not know it by that. */
  esriNames: string;
  /** Steps: the index in `figures`. */
  datumFigures: string;
  figures: {
    ellipsoid: Ellipsoid;
    primeMeridian: { name: string; longitude: number };
    /** IGN's shift, where EPSG has none. */
    toWgs84?: number[];
    /** The code of the datum that this one is a realisation of, and that texts give in its place. */
    ensemble?: string;
  }[];
}

export interface PackedProjected extends PackedCrss {
  /** Integers: the row among the geographic CRSs. */
  bases: string;
  /** Steps: the line of `meridians` and `conversions`. */
  conversionIndexes: string;
  /** Lines: the central meridian, then the prime meridian unless it is Greenwich. */
  meridians: string;
  /** Lines: the index in `methods`, then the values of its other parameters. */
  conversions: string;
  methods: MethodSignature[];
  /** Lines: a list of the codes of the datums that it was on in earlier releases. */
  formerDatums: string;
}

export interface PackedHeights {
  verticals: {
    codes: PackedCodes;
    /** Lines. */
    names: string;
    datumCodes: PackedCodes;
    /** Lines. */
    datumNames: string;
    /** Integers: the index in `kinds`. */
    kindIndexes: string;
    kinds: { type: 'geoidal' | 'ellipsoidal'; unit: Unit; direction: 'up' | 'down' }[];
  };
  compounds: { codes: PackedCodes; names: string; horizontals: PackedCodes; verticals: PackedCodes };
}

/** Which part holds a code. Codes are as `codeNumber` gives them, and a run lasts until the next one starts. */
export interface PackedIndex {
  /** Steps. */
  runStarts: string;
  /** Steps: the index among the catalog's geographic parts, its projected ones and `heights`. */
  runParts: string;
}

/** The EPSG codes by which GeoTIFF keys name the pieces of a CRS. */
export interface PackedPieces {
  /** Metres or radians in a unit. */
  units: Record<number, Unit | undefined>;
  ellipsoids: Record<number, Ellipsoid | undefined>;
  meridians: Record<number, { name: string; longitude: number } | undefined>;
}

/** For the codes of datums or of conversions, a CRS that has each. Both columns are steps. */
export interface PackedUses {
  codes: string;
  crsCodes: string;
}

export type GeographicName = `geographic-${string}`;
export type IndexName = `index-${string}`;
export type ProjectedName = `projected-${string}`;

export interface CrsParts {
  [name: GeographicName]: PackedGeographic;
  [name: ProjectedName]: PackedProjected;
  heights: PackedHeights;
}

/** The others serve `prjkit/resolve` alone. */
export interface Parts extends CrsParts {
  [name: IndexName]: PackedIndex;
  pieces: PackedPieces;
  datums: PackedUses;
  conversions: PackedUses;
}

export type CrsPartName = keyof CrsParts;
export type PartName = keyof Parts;

/** What `search` matches besides names. Its columns follow the geographic parts, then the projected ones. */
export interface PackedWords {
  /** Lines, one for each distinct box: the area's name. */
  places: string;
  /** Lines, one for each CRS that has a code: the words that only its other names have. */
  aliases: string;
}
