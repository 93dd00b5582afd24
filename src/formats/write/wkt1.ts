// WKT 1 as GDAL writes it. A method that GDAL has no name for goes under EPSG's, as GeoTools writes it.
import { layoutOf } from '../../definition/axes.js';
import {
  WGS84,
  writtenName,
  type Axis,
  type Conversion,
  type Datum,
  type Definition,
  type Vertical,
} from '../../definition/definition.js';
import type { Method, ParameterKey } from '../../definition/method.js';
import { DEGREES, type Unit } from '../../definition/units.js';
import { DEGREE } from '../../math/angles.js';
import * as m from '../../methods/index.js';
import { PARAMETER_NAMES } from '../parameter-names.js';
import { VERTICAL_TYPES } from '../wkt/vertical.js';
import { hasOwnWrapping, namesOf, parametersOf, wkt2Name } from './parameters.js';
import { writeEmbedded } from './proj-string.js';
import { cannotExpress, inUnit, node, splitCode, text } from './syntax.js';

/** By PROJ's id: the methods whose origin GDAL calls a centre. */
const CENTRED = ['aea', 'aeqd', 'laea', 'eqdc', 'omerc', 'labrd', 'krovak', 'mill', 'robin', 'sinu'];

const authority = (code?: string) => code && node('AUTHORITY', ...splitCode(code).map(text));
const unitNode = ({ name, factor }: Unit) => node('UNIT', text(name), factor);
const axisNode = ({ name, direction }: Axis) => node('AXIS', text(name), direction.toUpperCase());
const extensionNode = (definition: Definition) => node('EXTENSION', text('PROJ4'), text(writeEmbedded(definition)));

function geographic(
  { datum, shift }: Definition,
  crs: { name: string; code?: string; unit: Unit },
  ...more: (string | false)[]
): string {
  const { ellipsoid, primeMeridian } = datum;
  return node(
    'GEOGCS',
    text(crs.name),
    node(
      'DATUM',
      text(writtenName(datum)),
      node('SPHEROID', text(ellipsoid.name), ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening),
      shift?.toWgs84 && node('TOWGS84', ...shift.toWgs84),
      shift?.grids && node('EXTENSION', text('PROJ4_GRIDS'), text(shift.grids)),
      authority(datum.code),
    ),
    node('PRIMEM', text(primeMeridian.name), primeMeridian.longitude),
    unitNode(crs.unit),
    ...more,
    authority(crs.code),
  );
}

/** GDAL says some methods through another's name, with axes or a PROJ string to tell them apart. */
function gdalName({ method, sphere }: Conversion, datum: Datum): string | undefined {
  const isOnSphere = !datum.ellipsoid.inverseFlattening;
  switch (method) {
    case m.pseudoMercator:
      return datum.code === WGS84.code ? 'Mercator_1SP' : undefined;
    case m.geostationarySweepX:
      return 'Geostationary_Satellite';
    case m.orthographicSpherical:
      // PROJ knows this one by its WKT 2 name, and would drop +f=0 from an extension.
      return isOnSphere ? 'Orthographic' : method.name;
    case m.polarB:
      return 'Polar_Stereographic';
    case m.krovakNorth:
      return 'Krovak';
  }
  // "Equirectangular" does not say whether it is on the ellipsoid, which only a sphere makes moot.
  if (method.projId === 'eqc' && !sphere) return isOnSphere ? 'Equirectangular' : undefined;
  return namesOf(method).gdal;
}

function needsExtension(definition: Definition, { method, sphere }: Conversion): boolean {
  const isWebMercator = method === m.pseudoMercator && definition.datum.code === WGS84.code;
  return isWebMercator || method === m.geostationarySweepX || Boolean(sphere) || hasOwnWrapping(definition);
}

function gdalParameterName(method: Method, key: ParameterKey): string {
  if (method === m.polarB && key === 'standardParallel1') return 'latitude_of_origin';
  if (method === m.bonne && key === 'latitudeOfOrigin') return 'standard_parallel_1';
  const { gdal = key, esri, centred } = PARAMETER_NAMES[key];
  // GDAL took this method's names from Esri.
  if (method === m.twoPointEquidistant && key.includes('Point')) return esri!;
  return centred && CENTRED.includes(method.projId ?? '') ? centred.gdal : gdal;
}

/** The method and its parameters, or undefined if neither GDAL nor EPSG has a name for it. */
function projectionNodes({ datum, unit }: Definition, conversion: Conversion, angles: Unit): string[] | undefined {
  const { method } = conversion;
  const name = gdalName(conversion, datum);
  if (!name && !method.epsgCode) return undefined;
  const factors = { angle: angles.factor / DEGREE, length: unit.factor, scale: 1 };
  const parameters = parametersOf(conversion).map((parameter) => {
    const label = name ? gdalParameterName(method, parameter.key) : wkt2Name(parameter);
    return node('PARAMETER', text(label), inUnit(parameter.value, factors[parameter.kind]));
  });
  const code = name ? undefined : `EPSG:${method.epsgCode}`;
  return [node('PROJECTION', text(name ?? method.name), authority(code)), ...parameters];
}

function projected(definition: Definition, conversion: Conversion): string {
  const { base = { name: 'unknown', unit: DEGREES } } = definition;
  if (conversion.method.angular) cannotExpress('WKT 1', 'a rotated pole');
  const named = projectionNodes(definition, conversion, base.unit);
  return node(
    'PROJCS',
    text(definition.name),
    geographic(definition, base),
    ...(named ?? [node('PROJECTION', text('custom_proj4'))]),
    unitNode(definition.unit),
    ...horizontalAxes(definition),
    (!named || needsExtension(definition, conversion)) && extensionNode(definition),
    authority(definition.code),
  );
}

/** WKT 1 has no MERIDIAN, so only their names can tell polar axes apart. */
function horizontalAxes({ axes }: Definition): string[] {
  const names = layoutOf(axes).northingFirst ? ['Northing', 'Easting'] : ['Easting', 'Northing'];
  return axes.map((axis, k) => axisNode(axis.meridian === undefined ? axis : { ...axis, name: names[k] }));
}

function verticalNode({ name, code, datum, type, unit, direction }: Vertical): string {
  const datumNode = node(
    'VERT_DATUM',
    text(datum.name),
    2000 + VERTICAL_TYPES.indexOf(type),
    type !== 'ellipsoidal' && authority(datum.code),
  );
  const axis = axisNode({ name: direction === 'up' ? 'Height' : 'Depth', direction });
  return node('VERT_CS', text(name), datumNode, unitNode(unit), axis, authority(code));
}

export function writeWkt1(definition: Definition): string {
  const { vertical, compound } = definition;
  const horizontal = definition.conversion
    ? projected(definition, definition.conversion)
    : geographic(
        definition,
        definition,
        ...horizontalAxes(definition),
        hasOwnWrapping(definition) && extensionNode(definition),
      );
  if (!vertical) return horizontal;
  return node(
    'COMPD_CS',
    text(compound?.name ?? definition.name),
    horizontal,
    verticalNode(vertical),
    authority(compound?.code),
  );
}
