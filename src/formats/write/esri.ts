// WKT 1 as ArcGIS writes a .prj: no axes, no codes and no datum shift, so the datum's name must carry it.
import { shapeOfEllipsoid, type Conversion, type Definition, type Vertical } from '../../definition/definition.js';
import type { Parameter, ParameterKey, ParameterValues } from '../../definition/method.js';
import { epsgNumber } from '../../definition/names.js';
import { DEGREES, FOOT, GRADS, METRE, US_FOOT, type Unit } from '../../definition/units.js';
import { DEGREE } from '../../math/angles.js';
import * as m from '../../methods/index.js';
import { ALL_METHODS } from '../names.js';
import { PARAMETER_NAMES } from '../parameter-names.js';
import { parallelOfScale } from '../true-scale.js';
import { ESRI_NAMES } from './esri-names.generated.js';
import { namesOf, parametersOf } from './parameters.js';
import { cannotExpress, inUnit, node, text } from './syntax.js';

/** By PROJ's id: the methods whose origin Esri calls a centre. */
const CENTRED = ['omerc', 'labrd', 'krovak', 'ortho', 'gnom', 'geos', 'col_urban', 'nsper'];

const UNIT_NAMES = [
  { unit: METRE, esri: 'Meter' },
  { unit: FOOT, esri: 'Foot' },
  { unit: US_FOOT, esri: 'Foot_US' },
  { unit: DEGREES, esri: 'Degree' },
  { unit: GRADS, esri: 'Grad' },
];

interface EsriMethod {
  /** Undefined where Esri has no such method. */
  name?: string;
  /** The parameters that differ from EPSG's. An undefined one is left out. */
  values?: ParameterValues;
  /** Esri's own parameters by name: angles in degrees, and plain numbers. */
  angles?: Record<string, number>;
  numbers?: Record<string, number>;
}

const underscored = (name: string) => name.replace(/[^\p{L}\p{N}+.-]+/gu, '_').replace(/^_|_$/g, '') || 'unknown';
const esriName = (name: string) => text(underscored(name));

function unitNode({ name, factor }: Unit): string {
  const known = UNIT_NAMES.find(({ unit }) => Math.abs(unit.factor / factor - 1) < 1e-12);
  return node('UNIT', esriName(known?.esri ?? name), factor);
}

/** Esri has one pair of names for a grid that is turned by the azimuth, and another for any other turn. */
function esriHotine({ method, values: { azimuth, rectifiedGridAngle } }: Conversion): EsriMethod {
  const origin = method === m.hotineA ? 'Natural_Origin' : 'Center';
  const values = { rectifiedGridAngle: undefined };
  if (azimuth === rectifiedGridAngle) return { name: `Hotine_Oblique_Mercator_Azimuth_${origin}`, values };
  return { name: `Rectified_Skew_Orthomorphic_${origin}`, values, angles: { XY_Plane_Rotation: rectifiedGridAngle! } };
}

function esriMethod(conversion: Conversion, { datum }: Definition): EsriMethod {
  const { method, values } = conversion;
  const { latitudeOfOrigin, latitudeOfFalseOrigin, centralMeridian, standardParallel1, scaleFactor = 1 } = values;
  const shape = shapeOfEllipsoid(datum.ellipsoid);
  switch (method) {
    case m.lambert1SP:
      return { name: 'Lambert_Conformal_Conic', values: { standardParallel1: latitudeOfOrigin } };
    case m.lambert1SPVariantB:
      return {
        name: 'Lambert_Conformal_Conic',
        values: {
          standardParallel1: latitudeOfOrigin,
          standardParallel2: latitudeOfOrigin,
          latitudeOfOrigin: latitudeOfFalseOrigin,
          latitudeOfFalseOrigin: undefined,
        },
      };
    case m.lambertMichigan:
      return { name: 'Lambert_Conformal_Conic' };
    case m.mercatorA:
      if (scaleFactor > 1) return {};
      return {
        name: 'Mercator',
        values: {
          standardParallel1: parallelOfScale(scaleFactor, shape.e2),
          scaleFactor: undefined,
          latitudeOfOrigin: undefined,
        },
      };
    case m.pseudoMercator:
      return {
        name: 'Mercator_Auxiliary_Sphere',
        values: { latitudeOfOrigin: undefined, standardParallel1: 0 },
        numbers: { Auxiliary_Sphere_Type: 0 },
      };
    case m.polarA:
      return { name: 'Stereographic' };
    case m.polarB:
      return { name: standardParallel1! < 0 ? 'Stereographic_South_Pole' : 'Stereographic_North_Pole' };
    case m.transverseMercatorSouth:
      return { name: 'Transverse_Mercator', values: { scaleFactor: -scaleFactor } };
    case m.transverseMercator3D:
      return { name: 'Transverse_Mercator' };
    case m.hotineA:
    case m.hotineB:
      return esriHotine(conversion);
    case m.krovak:
      return { name: 'Krovak', numbers: { X_Scale: 1, Y_Scale: 1, XY_Plane_Rotation: 0 } };
    case m.krovakNorth:
      return { name: 'Krovak', numbers: { X_Scale: -1, Y_Scale: 1, XY_Plane_Rotation: 90 } };
    case m.cassini:
      return { name: 'Cassini', values: { scaleFactor: 1 } };
    case m.bonne:
      return { name: 'Bonne', values: { standardParallel1: latitudeOfOrigin, latitudeOfOrigin: undefined } };
    case m.modifiedAzimuthalEquidistant:
      return { name: 'Azimuthal_Equidistant' };
    case m.equidistantCylindrical:
      return latitudeOfOrigin ? {} : { name: 'Equidistant_Cylindrical_Ellipsoidal' };
    case m.equidistantCylindricalSpherical:
      return latitudeOfOrigin ? {} : { name: 'Equidistant_Cylindrical' };
    case m.orthographic:
      return { name: 'Local', values: { scaleFactor: 1, azimuth: 0 } };
    case m.orthographicSpherical:
      return { name: 'Orthographic' };
    case m.loximuthal:
      return {
        name: 'Loximuthal',
        values: { latitudeOfOrigin: undefined },
        angles: { Central_Parallel: latitudeOfOrigin! },
      };
    case m.wagnerIV:
      return { name: 'Wagner_IV', values: { latitudeOfOrigin: 0 } };
    case m.newZealandMapGrid:
      return {
        name: 'New_Zealand_Map_Grid',
        values: { centralMeridian: undefined },
        angles: { Longitude_Of_Origin: centralMeridian! },
      };
  }
  // On a sphere, a spherical variant is the same as the method that Esri has.
  const onEllipsoid = ALL_METHODS.find((other) => !other.sphere && other.kernel === method.kernel);
  const { esri, esriOption } = namesOf(shape.f === 0 && onEllipsoid ? onEllipsoid : method);
  return { name: esri, numbers: esriOption === undefined ? {} : { Option: esriOption } };
}

function projection(definition: Definition, angleUnit: Unit): string[] {
  const conversion = definition.conversion!;
  const { name, values, angles = {}, numbers = {} } = esriMethod(conversion, definition);
  if (!name) cannotExpress("Esri's WKT", conversion.method.name);
  const isCentred = CENTRED.includes(conversion.method.projId ?? '');
  const factors = { angle: angleUnit.factor / DEGREE, length: definition.unit.factor, scale: 1 };
  const parameter = (label: string, value: number, kind: Parameter['kind']) =>
    node('PARAMETER', text(label), inUnit(value, factors[kind]));

  const own = Object.fromEntries(parametersOf(conversion).map(({ key, value }) => [key, value]));
  // ArcGIS writes the offsets first.
  const all: ParameterValues = { falseEasting: 0, falseNorthing: 0, ...own, ...values };
  const nodes = [node('PROJECTION', text(name))];
  for (const [key, value] of Object.entries(all) as [ParameterKey, number | undefined][]) {
    const { kind, esri = key, centred } = PARAMETER_NAMES[key];
    if (value !== undefined) nodes.push(parameter(isCentred && centred ? centred.esri : esri, value, kind));
  }
  for (const [label, value] of Object.entries(angles)) nodes.push(parameter(label, value, 'angle'));
  for (const [label, value] of Object.entries(numbers)) nodes.push(parameter(label, value, 'scale'));
  return nodes;
}

function verticalNode({ name, datum, type, unit, direction }: Vertical, geodeticDatum: string): string {
  return node(
    'VERTCS',
    esriName(name),
    type === 'ellipsoidal' ? geodeticDatum : node('VDATUM', esriName(datum.name)),
    node('PARAMETER', text('Vertical_Shift'), 0),
    node('PARAMETER', text('Direction'), direction === 'up' ? 1 : -1),
    unitNode(unit),
  );
}

/** Of the geographic CRS and its datum. Those that Esri has are written as it spells them, brackets and all. */
function geographicNames(definition: Definition): [crs: string, datum: string] {
  const { code, datum, base = definition } = definition;
  const number = epsgNumber(datum.code);
  const keys = [`${number} ${code}`, `${number} ${base.code}`, `${number}`];
  const listed = keys.map((key) => ESRI_NAMES[key]).find(Boolean);
  // A CRS of Esri's own has Esri's names already, unless its datum is one of EPSG's.
  const isEsris = (base.code ?? (listed ? undefined : code))?.startsWith('ESRI:');
  if (isEsris) return [base.name, listed && !datum.name.includes('_') ? listed[1] : datum.name];
  const plainName = datum.name.replace(/^D_/, '');
  return listed ?? [underscored(`GCS_${plainName}`), underscored(`D_${plainName}`)];
}

export function writeEsri(definition: Definition): string {
  const { datum, base = definition, vertical } = definition;
  if (definition.longitudeWrap) cannotExpress("Esri's WKT", '+lon_wrap');
  const { ellipsoid, primeMeridian } = datum;
  const [crsName, datumName] = geographicNames(definition);
  const spheroid = node('SPHEROID', esriName(ellipsoid.name), ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening);
  const datumNode = node('DATUM', text(datumName), spheroid);
  const meridian = node('PRIMEM', esriName(primeMeridian.name), primeMeridian.longitude);
  const geographic = node('GEOGCS', text(crsName), datumNode, meridian, unitNode(base.unit));
  const horizontal = definition.conversion
    ? node(
        'PROJCS',
        esriName(definition.name),
        geographic,
        ...projection(definition, base.unit),
        unitNode(definition.unit),
      )
    : geographic;
  return vertical ? `${horizontal},${verticalNode(vertical, datumNode)}` : horizontal;
}
