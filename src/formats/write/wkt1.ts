// WKT 1 as GDAL writes it. A method that GDAL has no name for goes under EPSG's, as GeoTools writes it.
import { layoutOf } from '../../definition/axes.js';
import type { Axis, Definition, Vertical } from '../../definition/definition.js';
import { DEGREES, type Unit } from '../../definition/units.js';
import { DEGREE } from '../../math/angles.js';
import * as m from '../../methods/index.js';
import { VERTICAL_TYPES } from '../wkt/vertical.js';
import { epsgName, parametersOf, wkt1Names, wkt1ParameterName } from './parameters.js';
import { writeProjString } from './proj-string.js';
import { cannotExpress, inUnit, node, splitCode, text } from './syntax.js';

const CENTRED = /^(aea|aeqd|laea|eqdc|omerc|labrd|krovak|mill|robin|sinu)$/;

const authority = (code?: string) => code && node('AUTHORITY', ...splitCode(code).map(text));
const unitNode = ({ name, factor }: Unit) => node('UNIT', text(name), factor);
const axisNode = ({ name, direction }: Axis) => node('AXIS', text(name), direction.toUpperCase());

function geographic(
  { datum, shift }: Definition,
  crs: { name: string; code?: string; unit: Unit },
  axes: string[],
): string {
  const { ellipsoid, primeMeridian } = datum;
  return node(
    'GEOGCS',
    text(crs.name),
    node(
      'DATUM',
      text(datum.name),
      node('SPHEROID', text(ellipsoid.name), ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening),
      shift?.toWgs84 && node('TOWGS84', ...shift.toWgs84),
      shift?.grids && node('EXTENSION', text('PROJ4_GRIDS'), text(shift.grids)),
      authority(datum.code),
    ),
    node('PRIMEM', text(primeMeridian.name), primeMeridian.longitude),
    unitNode(crs.unit),
    ...axes,
    authority(crs.code),
  );
}

/** GDAL's name for a method that it says through another's, with axes or a PROJ string to tell them apart. */
function gdalName({ conversion, datum }: Definition): { name?: string; extended: boolean } {
  const { method, sphere } = conversion!;
  if (method === m.pseudoMercator && datum.code === 'EPSG:6326') return { name: 'Mercator_1SP', extended: true };
  if (method === m.geostationarySweepX) return { name: 'Geostationary_Satellite', extended: true };
  // PROJ knows this one by its WKT 2 name, and would drop +f=0 from an extension.
  if (method === m.orthographicSpherical)
    return { name: datum.ellipsoid.inverseFlattening ? method.name : 'Orthographic', extended: false };
  if (method === m.polarB) return { name: 'Polar_Stereographic', extended: false };
  if (method === m.krovakNorth) return { name: 'Krovak', extended: false };
  // "Equirectangular" does not say whether it is on the ellipsoid, which only a sphere makes moot.
  if (method.projId === 'eqc' && !sphere)
    return { name: datum.ellipsoid.inverseFlattening ? undefined : 'Equirectangular', extended: false };
  return { name: wkt1Names(method).gdal, extended: Boolean(sphere) };
}

function projected(definition: Definition): string {
  const { conversion, base = { name: 'unknown', unit: DEGREES }, unit } = definition;
  const { method } = conversion!;
  const { name, extended } = gdalName(definition);
  if (!name && !method.epsgCode) cannotExpress('WKT 1', method.name);
  const parameters = parametersOf(conversion!).map((parameter) => {
    const { key, kind, value } = parameter;
    const renamed =
      key === 'height'
        ? 'satelliteHeight'
        : method === m.polarB && key === 'standardParallel1'
          ? 'latitudeOfOrigin'
          : method === m.bonne && key === 'latitudeOfOrigin'
            ? 'standardParallel1'
            : key;
    const written = name ? wkt1ParameterName(renamed, CENTRED.test(method.projId ?? '')) : epsgName(parameter);
    return node(
      'PARAMETER',
      text(written),
      inUnit(value, { angle: base.unit.factor / DEGREE, length: unit.factor, scale: 1 }[kind]),
    );
  });
  return node(
    'PROJCS',
    text(definition.name),
    geographic(definition, base, []),
    node('PROJECTION', text(name ?? method.name), !name && authority(`EPSG:${method.epsgCode}`)),
    ...parameters,
    unitNode(unit),
    ...horizontalAxes(definition),
    extended &&
      node(
        'EXTENSION',
        text('PROJ4'),
        text(writeProjString({ ...definition, vertical: undefined }).replace(' +type=crs', ' +wktext')),
      ),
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
    ? projected(definition)
    : geographic(definition, definition, horizontalAxes(definition));
  if (!vertical) return horizontal;
  return node(
    'COMPD_CS',
    text(compound?.name ?? definition.name),
    horizontal,
    verticalNode(vertical),
    authority(compound?.code),
  );
}
