// WKT 1 as ArcGIS writes a .prj: no axes, no codes and no datum shift, so the datum's name must carry it.
import { shapeOfEllipsoid, type Conversion, type Definition, type Vertical } from '../../definition/definition.js';
import { epsgNumber } from '../../definition/names.js';
import { DEGREES, FOOT, GRADS, METRE, US_FOOT, type Unit } from '../../definition/units.js';
import { DEGREE } from '../../math/angles.js';
import * as m from '../../methods/index.js';
import { ALL_METHODS, KINDS } from '../names.js';
import { ESRI_NAMES } from './esri-names.generated.js';
import { parametersOf, wkt1Names, wkt1ParameterName } from './parameters.js';
import { cannotExpress, inUnit, node, text } from './syntax.js';

const CENTRED = /^(omerc|labrd|krovak|ortho|gnom|geos|col_urban)$/;
const UNIT_NAMES: [Unit, string][] = [
  [METRE, 'Meter'],
  [FOOT, 'Foot'],
  [US_FOOT, 'Foot_US'],
  [DEGREES, 'Degree'],
  [GRADS, 'Grad'],
];
const PLAIN_NUMBERS = /^(X_Scale|Y_Scale|XY_Plane_Rotation|Option|Auxiliary_Sphere_Type)$/;

const esriName = (name: string) => text(name.replace(/[^\p{L}\p{N}+.-]+/gu, '_').replace(/^_|_$/g, '') || 'unknown');

function unitNode({ name, factor }: Unit): string {
  const known = UNIT_NAMES.find(([unit]) => Math.abs(unit.factor / factor - 1) < 1e-12);
  return node('UNIT', esriName(known?.[1] ?? name), factor);
}

/** Esri's method, and the parameters that it has beside or in place of EPSG's. */
function esriMethod(
  { method, values: v }: Conversion,
  { datum }: Definition,
): [string | undefined, Record<string, number | undefined>?] {
  const shape = shapeOfEllipsoid(datum.ellipsoid);
  switch (method) {
    case m.lambert1SP:
      return ['Lambert_Conformal_Conic', { standardParallel1: v.latitudeOfOrigin }];
    case m.lambert1SPVariantB:
      return [
        'Lambert_Conformal_Conic',
        {
          standardParallel1: v.latitudeOfOrigin,
          standardParallel2: v.latitudeOfOrigin,
          latitudeOfOrigin: v.latitudeOfFalseOrigin,
          latitudeOfFalseOrigin: undefined,
        },
      ];
    case m.lambertMichigan:
      return ['Lambert_Conformal_Conic'];
    case m.mercatorA: {
      const k2 = v.scaleFactor! ** 2;
      const standardParallel1 = Math.asin(Math.sqrt((1 - k2) / (1 - k2 * shape.e2))) / DEGREE;
      return [
        k2 <= 1 ? 'Mercator' : undefined,
        { standardParallel1, scaleFactor: undefined, latitudeOfOrigin: undefined },
      ];
    }
    case m.pseudoMercator:
      return [
        'Mercator_Auxiliary_Sphere',
        { latitudeOfOrigin: undefined, standardParallel1: 0, Auxiliary_Sphere_Type: 0 },
      ];
    case m.polarA:
      return ['Stereographic'];
    case m.polarB:
      return [v.standardParallel1! < 0 ? 'Stereographic_South_Pole' : 'Stereographic_North_Pole'];
    case m.transverseMercatorSouth:
      return ['Transverse_Mercator', { scaleFactor: -v.scaleFactor! }];
    case m.transverseMercator3D:
      return ['Transverse_Mercator'];
    case m.hotineA:
    case m.hotineB: {
      const skewed = v.azimuth !== v.rectifiedGridAngle;
      const name = `${skewed ? 'Rectified_Skew_Orthomorphic' : 'Hotine_Oblique_Mercator_Azimuth'}_${method === m.hotineA ? 'Natural_Origin' : 'Center'}`;
      return [name, { rectifiedGridAngle: undefined, XY_Plane_Rotation: skewed ? v.rectifiedGridAngle : undefined }];
    }
    case m.krovak:
      return ['Krovak', { X_Scale: 1, Y_Scale: 1, XY_Plane_Rotation: 0 }];
    case m.krovakNorth:
      return ['Krovak', { X_Scale: -1, Y_Scale: 1, XY_Plane_Rotation: 90 }];
    case m.cassini:
      return ['Cassini', { scaleFactor: 1 }];
    case m.bonne:
      return ['Bonne', { standardParallel1: v.latitudeOfOrigin, latitudeOfOrigin: undefined }];
    case m.modifiedAzimuthalEquidistant:
      return ['Azimuthal_Equidistant'];
    case m.equidistantCylindrical:
    case m.equidistantCylindricalSpherical:
      return [v.latitudeOfOrigin ? undefined : method.sphere ? 'Equidistant_Cylindrical' : wkt1Names(method).esri];
    case m.orthographic:
      return ['Local', { scaleFactor: 1, azimuth: 0 }];
    case m.orthographicSpherical:
      return ['Orthographic'];
    case m.geostationarySweepY:
      return ['Geostationary_Satellite', { Option: 0 }];
    case m.newZealandMapGrid:
      return ['New_Zealand_Map_Grid', { longitudeOfOrigin: v.centralMeridian, centralMeridian: undefined }];
  }
  const onEllipsoid = ALL_METHODS.find((other) => !other.sphere && other.kernel === method.kernel);
  return [wkt1Names((method.sphere && !shape.f && onEllipsoid) || method).esri];
}

function projection(definition: Definition, angles: Unit): string[] {
  const conversion = definition.conversion!;
  const [name = cannotExpress("Esri's WKT", conversion.method.name), changes] = esriMethod(conversion, definition);
  const own = Object.fromEntries(parametersOf(conversion).map(({ key, value }) => [key, value]));
  const parameters = Object.entries({ falseEasting: 0, falseNorthing: 0, ...own, ...changes }).flatMap(
    ([key, value]) => {
      if (value === undefined) return [];
      const plain = PLAIN_NUMBERS.test(key);
      const kind = KINDS[key as keyof typeof KINDS] ?? (plain && name === 'Krovak' ? 'scale' : 'angle');
      const factor = { angle: angles.factor / DEGREE, length: definition.unit.factor, scale: 1 }[kind];
      const words = wkt1ParameterName(key, CENTRED.test(conversion.method.projId ?? ''));
      return node(
        'PARAMETER',
        text(plain ? key : words.replace(/(^|_)[a-z]/g, (start) => start.toUpperCase())),
        inUnit(value, factor),
      );
    },
  );
  return [node('PROJECTION', text(name)), ...parameters];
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

export function writeEsri(definition: Definition): string {
  const { datum, base = definition, vertical } = definition;
  const { ellipsoid, primeMeridian } = datum;
  const plainName = datum.name.replace(/^D_/, '');
  const [crsName, datumName] = ESRI_NAMES[epsgNumber(datum.code) ?? 0] ?? [`GCS_${plainName}`, `D_${plainName}`];
  const spheroid = node('SPHEROID', esriName(ellipsoid.name), ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening);
  const datumNode = node('DATUM', esriName(datumName), spheroid);
  const meridian = node('PRIMEM', esriName(primeMeridian.name), primeMeridian.longitude);
  const geographic = node('GEOGCS', esriName(crsName), datumNode, meridian, unitNode(base.unit));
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
