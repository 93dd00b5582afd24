// PROJJSON, schema 0.7. WKT 2 is written from this same structure.
import { axesFor, layoutOf } from '../../definition/axes.js';
import {
  WGS84,
  WGS84_BASE,
  writtenName,
  type Axis,
  type Conversion,
  type Definition,
  type StatedShift,
  type Vertical,
} from '../../definition/definition.js';
import { DEGREES, METRE, type Unit } from '../../definition/units.js';
import { ARC_SECOND } from '../../math/angles.js';
import { kindOf } from '../names.js';
import { REMARK_PREFIX } from '../wkt/embedded.js';
import { hasOwnWrapping, namesOf, parametersOf, wkt2Name } from './parameters.js';
import { projectionTerms, spell, sphereTerms, writeEmbedded } from './proj-string.js';
import { splitCode } from './syntax.js';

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

function named(name: string, code?: string | number): Named {
  if (!code) return { name };
  const [authority, id] = typeof code === 'number' ? ['EPSG', String(code)] : splitCode(code);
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

const UNIT_NAMES = { angle: 'degree', length: 'metre', scale: 'unity' };

function namedConversion(conversion: Conversion): OperationJson {
  const { method } = conversion;
  const parameters = parametersOf(conversion).map((parameter) => ({
    ...named(wkt2Name(parameter), parameter.epsgCode),
    value: parameter.value,
    unit: UNIT_NAMES[parameter.kind],
  }));
  return { name: 'unnamed', method: named(method.name, method.epsgCode), parameters };
}

const needsProjMethod = ({ method, sphere }: Conversion) => Boolean(namesOf(method).onlyAsProj || sphere);

/** PROJ's way to write what EPSG has no word for. Other software refuses it, where it would overlook a remark. */
function projConversion(conversion: Conversion, over: boolean | undefined): OperationJson {
  const { method, parameters } = projectionTerms(conversion);
  const { proj, ...flags } = method;
  const words = ['PROJ', proj, ...spell({ ...flags, ...sphereTerms(conversion), over })];
  return {
    name: 'unnamed',
    method: { name: words.join(' ') },
    parameters: parameters.map(({ term, key, value }) => ({ name: term, value, unit: UNIT_NAMES[kindOf(key)] })),
  };
}

function projected(definition: Definition, conversion: Conversion): CrsJson {
  const { base, datum, vertical, over } = definition;
  const { method } = conversion;
  return {
    type: method.angular ? 'DerivedGeographicCRS' : 'ProjectedCRS',
    ...named(definition.name, definition.code),
    base_crs: geographic({ ...base!, datum, axes: LATITUDE_FIRST, vertical }),
    conversion: needsProjMethod(conversion) ? projConversion(conversion, over) : namedConversion(conversion),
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

export function writeProjJson(definition: Definition): AnyCrsJson {
  const { conversion, areaOfUse, shift, vertical, compound } = definition;
  const source = conversion ? projected(definition, conversion) : geographic(definition);
  if (hasOwnWrapping(definition) && !(conversion && needsProjMethod(conversion)))
    source.remarks = REMARK_PREFIX + writeEmbedded(definition);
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
