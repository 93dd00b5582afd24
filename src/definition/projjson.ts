// A definition as PROJJSON, schema 0.7, but for the names of its method and parameters, which the caller gives. It is
// not with the other writers, because every `Crs` needs it for `JSON.stringify`.
import { ARC_SECOND } from '../math/angles.js';
import { axesFor, layoutOf } from './axes.js';
import {
  WGS84,
  WGS84_BASE,
  writtenName,
  type Axis,
  type Conversion,
  type Definition,
  type StatedShift,
  type Vertical,
} from './definition.js';
import { authorityAndId } from './names.js';
import { DEGREES, METRE, type Unit } from './units.js';

export const SCHEMA = 'https://proj.org/schemas/v0.7/projjson.schema.json';

/** How PROJ starts a remark that holds the string which a CRS was made from. */
export const REMARK_PREFIX = 'PROJ CRS string: ';

export const UNIT_NAMES = { angle: 'degree', length: 'metre', scale: 'unity' };

export type UnitJson = string | { type: string; name: string; conversion_factor: number };

export interface Named {
  name: string;
  id?: { authority: string; code: string | number };
}

export interface OperationJson extends Named {
  method: Named;
  parameters: (Named & { value: number | string; unit?: UnitJson })[];
  accuracy?: string;
}

export interface AxisJson {
  name: string;
  abbreviation: string;
  direction: string;
  meridian?: { longitude: number };
  unit: UnitJson;
}

export interface CrsJson extends Named {
  type: string;
  base_crs?: CrsJson;
  datum?: Named & {
    type: string;
    ellipsoid?: { name: string; semi_major_axis?: number; inverse_flattening?: number; radius?: number };
    prime_meridian?: { name: string; longitude: number };
  };
  conversion?: OperationJson;
  coordinate_system?: { subtype: string; axis: AxisJson[] };
  components?: AnyCrsJson[];
  remarks?: string;
  bbox?: { south_latitude: number; west_longitude: number; north_latitude: number; east_longitude: number };
}

export type AnyCrsJson =
  CrsJson | { type: 'BoundCRS'; source_crs: CrsJson; target_crs: CrsJson; transformation: OperationJson };

export function named(name: string, code?: string | number): Named {
  if (!code) return { name };
  const [authority, id] = typeof code === 'number' ? ['EPSG', String(code)] : authorityAndId(code);
  return { name, id: { authority, code: /^[1-9]\d{0,8}$/.test(id) ? Number(id) : id } };
}

function unitJson({ name, factor }: Unit, type: 'AngularUnit' | 'LinearUnit'): UnitJson {
  const usual = type === 'AngularUnit' ? DEGREES : METRE;
  return factor === usual.factor ? usual.name : { type, name, conversion_factor: factor };
}

function axesJson({
  axes,
  conversion,
  unit,
  vertical,
}: Pick<Definition, 'axes' | 'conversion' | 'unit' | 'vertical'>): AxisJson[] {
  const { directions, northingFirst } = layoutOf(axes);
  const isAngular = !conversion || Boolean(conversion.method.angular);
  const plain = axesFor(directions, isAngular);
  if (northingFirst) plain.reverse();
  // Polar axes keep their directions only where they come with the meridians that give these a meaning.
  const polar = axes.every(({ meridian }) => meridian !== undefined);
  const horizontal = plain.map(({ name, direction }: Axis, k) => ({
    name,
    abbreviation: isAngular ? name.slice(0, 3).toLowerCase() : name[0],
    direction: polar ? axes[k].direction : direction,
    ...(polar && { meridian: { longitude: axes[k].meridian! } }),
    unit: unitJson(unit, isAngular ? 'AngularUnit' : 'LinearUnit'),
  }));
  return vertical?.type === 'ellipsoidal'
    ? [...horizontal, heightAxis(vertical, 'Ellipsoidal height', 'h')]
    : horizontal;
}

function heightAxis({ direction, unit }: Vertical, name: string, abbreviation: string): AxisJson {
  return { name, abbreviation, direction, unit: unitJson(unit, 'LinearUnit') };
}

function geographic(crs: Omit<Definition, 'conversion'>): CrsJson {
  const { ellipsoid, primeMeridian } = crs.datum;
  const { semiMajorAxis, inverseFlattening } = ellipsoid;
  const figure = inverseFlattening
    ? { semi_major_axis: semiMajorAxis, inverse_flattening: inverseFlattening }
    : { radius: semiMajorAxis };
  return {
    type: 'GeographicCRS',
    ...named(crs.name, crs.code),
    datum: {
      type: 'GeodeticReferenceFrame',
      ...named(writtenName(crs.datum), crs.datum.code),
      ellipsoid: { name: ellipsoid.name, ...figure },
      ...(primeMeridian.longitude !== 0 && { prime_meridian: { ...primeMeridian } }),
    },
    coordinate_system: { subtype: 'ellipsoidal', axis: axesJson(crs) },
  };
}

const LATITUDE_FIRST = /* @__PURE__ */ axesFor(['north', 'east'], true);

function projected(definition: Definition, { method }: Conversion, conversion?: OperationJson): CrsJson {
  const { base, datum, vertical } = definition;
  return {
    type: method.angular ? 'DerivedGeographicCRS' : 'ProjectedCRS',
    ...named(definition.name, definition.code),
    base_crs: geographic({ ...base!, datum, axes: LATITUDE_FIRST, vertical }),
    conversion,
    coordinate_system: { subtype: method.angular ? 'ellipsoidal' : 'Cartesian', axis: axesJson(definition) },
  };
}

const ARC_SECONDS = { type: 'AngularUnit', name: 'arc-second', conversion_factor: ARC_SECOND };
const PARTS_PER_MILLION = { type: 'ScaleUnit', name: 'parts per million', conversion_factor: 1e-6 };

/** In the order of TOWGS84. */
const HELMERT_PARAMETERS = [
  { name: 'X-axis translation', code: 8605, unit: 'metre' },
  { name: 'Y-axis translation', code: 8606, unit: 'metre' },
  { name: 'Z-axis translation', code: 8607, unit: 'metre' },
  { name: 'X-axis rotation', code: 8608, unit: ARC_SECONDS },
  { name: 'Y-axis rotation', code: 8609, unit: ARC_SECONDS },
  { name: 'Z-axis rotation', code: 8610, unit: ARC_SECONDS },
  { name: 'Scale difference', code: 8611, unit: PARTS_PER_MILLION },
];

function transformation({ toWgs84, grids, accuracy }: StatedShift): OperationJson {
  const name = 'Transformation to WGS 84';
  if (!toWgs84) {
    return {
      name,
      method: named('NTv2', 9615),
      parameters: [{ ...named('Latitude and longitude difference file', 8656), value: grids! }],
    };
  }
  const parameters = HELMERT_PARAMETERS.map(({ name, code, unit }, k) => ({
    ...named(name, code),
    value: toWgs84[k],
    unit,
  }));
  const method = named('Position Vector transformation (geog2D domain)', 9606);
  return { name, method, parameters, ...(accuracy !== undefined && { accuracy: String(accuracy) }) };
}

export function projJsonOf(definition: Definition, words: Pick<CrsJson, 'conversion' | 'remarks'>): AnyCrsJson {
  const { conversion, areaOfUse, shift, vertical, compound } = definition;
  const source = conversion ? projected(definition, conversion, words.conversion) : geographic(definition);
  if (words.remarks) source.remarks = words.remarks;
  if (areaOfUse) {
    const [west, south, east, north] = areaOfUse;
    source.bbox = {
      south_latitude: south,
      west_longitude: west,
      north_latitude: north,
      east_longitude: east > 180 ? Number((east - 360).toFixed(9)) : east,
    };
  }
  const target = () => geographic({ ...WGS84_BASE, datum: WGS84, axes: LATITUDE_FIRST });
  const horizontal: AnyCrsJson =
    shift?.toWgs84 || shift?.grids
      ? { type: 'BoundCRS', source_crs: source, target_crs: target(), transformation: transformation(shift) }
      : source;
  if (!vertical || vertical.type === 'ellipsoidal') return horizontal;
  const axis =
    vertical.direction === 'up'
      ? heightAxis(vertical, 'Gravity-related height', 'H')
      : heightAxis(vertical, 'Depth', 'D');
  const heights = {
    type: 'VerticalCRS',
    ...named(vertical.name, vertical.code),
    datum: { type: 'VerticalReferenceFrame', ...named(vertical.datum.name, vertical.datum.code) },
    coordinate_system: { subtype: 'vertical', axis: [axis] },
  };
  return {
    type: 'CompoundCRS',
    ...named(compound?.name ?? definition.name, compound?.code),
    components: [horizontal, heights],
  };
}
