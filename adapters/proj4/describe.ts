// A text as the fields that proj4 gives for it. OpenLayers reads `units`, `to_meter`, `axis`, `projName` and `title`.
import { CrsError, parseCrs, type Crs } from '../../src/index.js';
import { axisOf } from './axes.js';
import { readSpecial } from './special.js';
import { fieldsOf, isProjString, termsOf, type Fields } from './terms.js';
import type { ProjectionDefinition } from './types.js';
import { fieldsOfWkt1, unitName, withoutUndefined } from './wkt-fields.js';

const DEGREE = Math.PI / 180;

/** proj4 refuses these as they are defined, and any other fault only when the definition is used. */
const UNREADABLE = ['empty', 'not-a-crs', 'syntax', 'truncated', 'too-large'];

/** Enough for any program's own CRSs, and a limit for one that makes up a new text for each point. */
const MOST_TEXTS = 1000;
const described = new Map<string, ProjectionDefinition & Fields>();

/** The one definition that all users of a text share, which must not be changed. */
export function sharedDefinition(text: string): ProjectionDefinition & Fields {
  let definition = described.get(text);
  if (!definition) {
    const fields = isProjString(text) ? describeProjString(text) : describeStructured(text);
    if (described.size >= MOST_TEXTS) described.clear();
    // A copy has the compact layout that an engine copies fastest.
    described.set(text, (definition = { ...fields } as ProjectionDefinition & Fields));
  }
  return definition;
}

/** A definition that a program may change. */
export function describe(text: string): ProjectionDefinition {
  const definition = { ...sharedDefinition(text) };
  if (definition.datum_params) definition.datum_params = definition.datum_params.slice();
  return definition;
}

export function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CrsError) return undefined;
    throw error;
  }
}

function describeProjString(text: string): Fields {
  const terms = termsOf(text);
  const fields = fieldsOf(terms);
  if (/^(lonlat|latlon|latlong)$/.test(String(fields.projName))) fields.projName = 'longlat';
  if (typeof fields.datumCode === 'string' && fields.datumCode !== 'WGS84')
    fields.datumCode = fields.datumCode.toLowerCase();
  if (fields.nadgrids === '@null') {
    fields.datumCode = 'none';
    delete fields.nadgrids;
  }
  // The core knows the lengths of units and the longitudes of meridians by name.
  const units = terms.get('units');
  if (units && units !== 'm' && fields.projName !== 'longlat' && !terms.has('to_meter'))
    fields.to_meter = orUndefined(() => parseCrs(`+proj=merc +datum=WGS84 +units=${units}`).metresPerUnit);
  if (Number.isNaN(fields.from_greenwich)) {
    const crs = orUndefined(() => parseCrs(`+proj=longlat +ellps=WGS84 +pm=${terms.get('pm')}`));
    fields.from_greenwich = crs && crs.datum.primeMeridian.longitude * DEGREE;
  }
  fields.projStr = text;
  return fields;
}

function describeStructured(given: string): Fields {
  // Real files end in null characters, which the core's reader drops before it looks at a text.
  const text = given.replaceAll('\0', '');
  try {
    const special = readSpecial(text);
    const crs = parseCrs(special?.geographic ?? text);
    const written = orUndefined(() => fieldsOfWkt1(text)) ?? {
      datumCode: baseCodeIn(text) ?? crs.code?.replace(':', '_'),
    };
    // A shift stays as it was written, even where the core corrects it.
    const figures = {
      ...figuresOfCrs(crs, text),
      ...(written.datum_params ? { datum_params: written.datum_params } : {}),
    };
    // The projected part of a compound CRS is a definition by itself.
    if (written.PROJCS) Object.assign(written.PROJCS, figures);
    const fields = withoutUndefined({ ...namesOfCrs(crs), ...written, ...figures, crsText: text });
    if (!special) return fields;
    const units = written.units ?? (special.metresPerUnit === 1 ? 'meter' : undefined);
    return { ...fields, projName: special.kind, units, to_meter: special.metresPerUnit, axis: undefined };
  } catch (error) {
    if (!(error instanceof CrsError) || UNREADABLE.includes(error.code)) throw error;
    return { projName: 'unknown', ...orUndefined(() => fieldsOfWkt1(text)), crsText: text };
  }
}

/** The code of the geographic CRS under a projected one, in WKT 2 or PROJJSON, as proj4 spells it: `EPSG_4326`. */
function baseCodeIn(text: string): string | undefined {
  try {
    const id = JSON.parse(text).base_crs?.id;
    return id && `${id.authority}_${id.code}`;
  } catch {
    return /ID\["(\w+)",\s*"?(\w+)"?\]\],\s*CONVERSION\[/.exec(text)?.slice(1).join('_');
  }
}

function namesOfCrs({ code, name, method, unit, datum }: Crs): Fields {
  return {
    title: code,
    name,
    srsCode: name,
    projName: method?.name ?? 'longlat',
    units: unitName(unit.name),
    datumName: datum.name,
    ellps: datum.ellipsoid.name,
  };
}

const radians = (degrees: number | undefined) => degrees && degrees * DEGREE;

/** The methods whose standard parallel proj4 keeps as `lat_ts`. */
const TRUE_SCALE = ['merc', 'stere', 'eqc', 'cea'];

/** The numbers are the core's, which knows each producer's units. */
function figuresOfCrs(crs: Crs, text: string): Fields {
  const { parameters, datum, datumShift } = crs;
  const parallel = radians(parameters.standardParallel1);
  const id = crs.method?.projId ?? '';
  const pole = id === 'stere' && parallel ? (Math.sign(parallel) * Math.PI) / 2 : undefined;
  return withoutUndefined({
    to_meter: crs.metresPerUnit,
    axis: axisOf(crs, text),
    datum_params: datumShift.source === 'text' ? datumShift.toWgs84?.slice() : undefined,
    a: datum.ellipsoid.semiMajorAxis,
    rf: datum.ellipsoid.inverseFlattening,
    from_greenwich: radians(datum.primeMeridian.longitude) || undefined,
    lat0: radians(parameters.latitudeOfOrigin) ?? pole,
    [TRUE_SCALE.includes(id) ? 'lat_ts' : 'lat1']: parallel,
    lat2: radians(parameters.standardParallel2),
    long0: radians(parameters.centralMeridian),
    longc: id === 'omerc' || /longitude_of_center/i.test(text) ? radians(parameters.centralMeridian) : undefined,
    alpha: radians(parameters.azimuth),
    rectified_grid_angle: radians(parameters.rectifiedGridAngle),
    h: parameters.height,
    k0: parameters.scaleFactor,
    x0: parameters.falseEasting,
    y0: parameters.falseNorthing,
  });
}
