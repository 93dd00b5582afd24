// The attributes of a grid mapping under CF's names, whichever of the usual ones a file has.
import { quote } from '../../definition/errors.js';
import { simplify } from '../../definition/names.js';
import { toNumber } from '../../formats/text.js';
import type { CrsWarning } from '../../index.js';
import { numberOf, type Fields } from '../fields.js';

/**
 * For each attribute: its names in CF, where there are several that files mix up, and those of GDAL, PROJ and weather
 * models. The first that a file has is the one that counts.
 */
type Names = Record<string, { cf?: string; others?: string }>;

const OF_EVERY_MAPPING: Names = {
  semi_major_axis: {
    cf: 'semi_major_axis earth_radius',
    others: 'semi_major equatorial_radius radius sphere_radius radius_of_sphere',
  },
  semi_minor_axis: { others: 'semi_minor polar_radius' },
  inverse_flattening: { others: 'reciprocal_flattening' },
  longitude_of_prime_meridian: { others: 'prime_meridian_longitude' },
  towgs84: {},
  horizontal_datum_name: { others: 'horizontal_datum datum_name datum' },
  reference_ellipsoid_name: { others: 'reference_ellipsoid ellipsoid_name ellipsoid' },
  prime_meridian_name: {},
  geographic_crs_name: { cf: 'geographic_crs_name geographic_coordinate_system_name' },
};

export const OF_ROTATED_POLE: Names = {
  grid_north_pole_latitude: { others: 'pole_latitude' },
  grid_north_pole_longitude: { others: 'pole_longitude' },
  north_pole_grid_longitude: {},
};

const OF_PROJECTIONS: Names = {
  latitude_of_projection_origin: {
    others: 'latitude_of_origin latitude_of_natural_origin latitude_of_center central_latitude lat_0',
  },
  longitude_of_projection_origin: {
    cf: 'straight_vertical_longitude_from_pole longitude_of_central_meridian longitude_of_projection_origin',
    others:
      'central_meridian longitude_of_origin longitude_of_natural_origin longitude_of_center central_longitude ' +
      'straight_vertical_longitude stand_lon lon_0',
  },
  standard_parallel: {
    others:
      'standard_parallels standard_parallel_1 latitude_of_true_scale true_scale_latitude ' +
      'latitude_of_standard_parallel lat_ts lat_1 truelat1 latin1',
  },
  standard_parallel_2: { cf: '', others: 'standard_parallel_2 lat_2 truelat2 latin2' },
  scale_factor_at_projection_origin: {
    cf: 'scale_factor_at_central_meridian scale_factor_at_projection_origin',
    others: 'scale_factor_at_natural_origin scale_factor k_0',
  },
  false_easting: { others: 'x_0' },
  false_northing: { others: 'y_0' },
  azimuth_of_central_line: { others: 'azimuth' },
  rectified_grid_angle: {},
  perspective_point_height: { others: 'satellite_height' },
  sweep_angle_axis: { others: 'sweep' },
  fixed_angle_axis: {},
  projected_crs_name: { cf: 'projected_crs_name projected_coordinate_system_name' },
};

function spellingsOf(name: string, { cf = name, others = '' }: Names[string], takesOthers: boolean): string[] {
  return (takesOthers ? `${cf} ${others}` : cf).split(' ').filter(Boolean).map(simplify);
}

function namesFor(mapping: string): Names {
  if (mapping === 'latitude_longitude') return OF_EVERY_MAPPING;
  return { ...OF_EVERY_MAPPING, ...(mapping === 'rotated_latitude_longitude' ? OF_ROTATED_POLE : OF_PROJECTIONS) };
}

export interface Attributes {
  /** By CF's names. */
  values: Fields;
  /** The others, by the file's names. */
  spare: Fields;
}

/** Case and underscores do not count in a name. Without `takesOthers`, only CF's own names are read. */
export function sortAttributes(given: Fields, mapping: string, takesOthers: boolean): Attributes {
  const spare = { ...given };
  // netCDF has an attribute of this name for packing a variable's values. No projection's is far from 1.
  if (numbersIn(spare.scale_factor).some((scale) => Math.abs(scale - 1) > 0.2)) delete spare.scale_factor;
  const present = Object.keys(spare).filter((name) => spare[name] !== undefined && spare[name] !== null);
  const byKey = new Map(present.filter((name) => spare[name] !== '').map((name) => [simplify(name), name]));
  const values: Fields = {};
  for (const [name, spellings] of Object.entries(namesFor(mapping))) {
    const key = spellingsOf(name, spellings, takesOthers).find((spelling) => byKey.has(spelling));
    if (key === undefined) continue;
    values[name] = spare[byKey.get(key)!];
    delete spare[byKey.get(key)!];
  }
  if (values.standard_parallel_2 !== undefined && numbersIn(values.standard_parallel).length === 1) {
    values.standard_parallel = [numberOf(values, 'standard_parallel'), numberOf(values, 'standard_parallel_2')];
  } else if (values.standard_parallel_2 !== undefined) {
    spare.standard_parallel_2 = values.standard_parallel_2;
  }
  return { values, spare };
}

/** The numbers of an attribute that holds one or two, and none of any other. */
function numbersIn(value: unknown): number[] {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const items = isList ? (value as ArrayLike<unknown>) : typeof value === 'string' ? value.split(/[\s,]+/, 3) : [value];
  if (items.length > 2) return [];
  const numbers = Array.from(items, (item) => (typeof item === 'object' ? NaN : toNumber(String(item))));
  return numbers.every(Number.isFinite) ? numbers : [];
}

const PARAMETER_WORD =
  /^((true)?lat(in|itude)?|lon(gitude)?|parallels?|meridian|scale|false|radius|axis|flattening|eccentricity|azimuth|angle|rotation|pole|height|[xyk]0)$/;
/** Words of the attributes that say where a grid's cells are, which is no matter of its CRS. */
const LAYOUT_WORD =
  /^(geospatial|min|max|minimum|maximum|corner|bounds?|boundary|extent|first|last|start|end|res|resolution|spacing|step|increment|delta|pixel|cell|size|count|number|\w+most|ll|ul|lr|ur|lower|upper)$/;

function looksLikeParameter(name: string): boolean {
  const spaced = name.replace(/(?<=^[xyk])_(?=0$)/, '').replace(/([a-z])([A-Z])/g, '$1 $2');
  const words = spaced.toLowerCase().split(/[^a-z\d]+/);
  const plain = words.map((word) => word.replace(/^([a-z]{3,})\d$/, '$1'));
  const isOwn = !name.startsWith('_') && !plain.some((word) => LAYOUT_WORD.test(word));
  return isOwn && plain.some((word) => PARAMETER_WORD.test(word));
}

/** Of the spare attributes that look like parameters, unless they are neutral or repeat a number that was read. */
export function unusedWarnings({ values, spare }: Attributes): CrsWarning[] {
  const read = Object.values(values).flatMap(numbersIn);
  const saysNothing = (name: string, number: number) =>
    number === (/scale/i.test(name) ? 1 : 0) || read.some((one) => Math.abs(one - number) <= 1e-6 * Math.abs(number));
  const unused = Object.keys(spare).filter(
    (name) => looksLikeParameter(name) && !numbersIn(spare[name]).every((number) => saysNothing(name, number)),
  );
  return unused.slice(0, 10).map((name) => ({
    code: 'ignored',
    message: `The attribute ${quote(name)} looks like a parameter, but was not used; if it is one, give it CF's name`,
  }));
}
