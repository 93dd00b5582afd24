// The types of proj4's interface, under its names.

/** A point as an object. */
export interface InterfaceCoordinates {
  x: number;
  y: number;
  z?: number;
  m?: number;
}

/** A point as an array or an object. A result has the form of the input. */
export type TemplateCoordinates = number[] | InterfaceCoordinates;

/** Converts a point. With `enforceAxis`, the order and signs of its ordinates are those that each CRS declares. */
export type Convert = <T extends TemplateCoordinates>(coordinates: T, enforceAxis?: boolean) => T;

/** Two CRSs joined. */
export interface Converter {
  forward: Convert;
  inverse: Convert;
  /** The target, when the source was left out. */
  oProj?: Projection;
}

/** A datum's ellipsoid, and the kind of its shift. */
export interface DatumDefinition {
  datum_type: number;
  /** In metres, radians and as a factor of scale. */
  datum_params?: number[];
  a: number;
  b: number;
  es: number;
  ep2: number;
}

/** A CRS as PROJJSON. */
export interface PROJJSONDefinition {
  type: string;
  [member: string]: unknown;
}

/** What `defs` holds. Angles are in radians. A field that is changed takes effect in converters made afterwards. */
export interface ProjectionDefinition {
  title: string;
  projName?: string;
  ellps?: string;
  datum?: DatumDefinition;
  datumName?: string;
  datumCode?: string;
  datum_params?: string | number[];
  nadgrids?: string;
  a?: number;
  b?: number;
  rf?: number;
  R_A?: true;
  sphere?: boolean;
  lat0?: number;
  lat1?: number;
  lat2?: number;
  lat_ts?: number;
  long0?: number;
  long1?: number;
  long2?: number;
  longc?: number;
  long_wrap?: number;
  from_greenwich?: number;
  alpha?: number;
  rectified_grid_angle?: number;
  x0?: number;
  y0?: number;
  h?: number;
  k0?: number;
  zone?: number;
  utmSouth?: true;
  hyperbolic?: boolean;
  approx?: boolean;
  over?: boolean;
  to_meter?: number;
  units?: string;
  axis?: string;
  /** The PROJ string that the fields were read from. */
  projStr?: string;
  /** The WKT or PROJJSON that the fields were read from. */
  crsText?: string;
  /** The first keyword of a WKT 1, such as `PROJCS`. Its nodes and parameters are members too, under their names. */
  type?: string;
  AUTHORITY?: Record<string, string>;
  UNIT?: { name: string; convert: number };
  GEOGCS?: ProjectionDefinition;
  forward?: Convert;
  inverse?: Convert;
}

/** A CRS made ready. Its own `forward` and `inverse` go between radians on its datum and metres. */
export interface Projection extends ProjectionDefinition {
  forward: Convert;
  inverse: Convert;
  init: () => void;
  name: string;
  names: string[];
  axis: string;
  a: number;
  b: number;
  rf: number;
  sphere: boolean;
  es: number;
  e: number;
  ep2: number;
  k0: number;
  datum: DatumDefinition;
}

/** A method as `Proj.projections` holds it. Its functions are called on a `Proj`, and go between radians and metres. */
export interface Method {
  names: string[];
  init?(): void;
  forward(point: InterfaceCoordinates): InterfaceCoordinates | null | undefined;
  inverse(point: InterfaceCoordinates): InterfaceCoordinates | null | undefined;
}

/** A name in `defs`, a PROJ string, WKT, PROJJSON, or what this interface made of one. */
export type ProjectionInput = string | PROJJSONDefinition | ProjectionDefinition | Converter;
