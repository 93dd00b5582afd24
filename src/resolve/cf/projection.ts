// CF's grid mappings, to methods and their parameters.
import { shapeOfEllipsoid, type Ellipsoid } from '../../definition/definition.js';
import { quote } from '../../definition/errors.js';
import type { Unit } from '../../definition/units.js';
import { parallelOfScale } from '../../formats/true-scale.js';
import type { CrsWarning } from '../../index.js';
import type { DescribedProjection } from '../described.js';
import { numberOf, numbersOf, refuse, textOf, type Fields } from '../fields.js';

type Projection = Omit<DescribedProjection, 'name' | 'unit'> & { warnings?: CrsWarning[] };

/** The mappings whose attributes mean just what they say. */
const METHODS = new Map(
  Object.entries({
    albers_conical_equal_area: 'Albers_Conic_Equal_Area',
    azimuthal_equidistant: 'Azimuthal_Equidistant',
    lambert_azimuthal_equal_area: 'Lambert_Azimuthal_Equal_Area',
    lambert_conformal_conic: 'Lambert_Conformal_Conic',
    mercator: 'Mercator_1SP',
    orthographic: 'Orthographic',
    polar_stereographic: 'Polar_Stereographic',
    sinusoidal: 'Sinusoidal',
    stereographic: 'Stereographic',
    transverse_mercator: 'Transverse_Mercator',
  }),
);

const SPECIAL = ['lambert_cylindrical_equal_area', 'oblique_mercator', 'geostationary', 'vertical_perspective'];

export const isProjection = (mapping: string) => METHODS.has(mapping) || SPECIAL.includes(mapping);

function required(attributes: Fields, name: string): number {
  return numberOf(attributes, name) ?? refuse('incomplete', `The grid mapping has no ${name}`);
}

export function commonOf(attributes: Fields): Omit<Projection, 'method'> {
  const [standardParallel1, standardParallel2, ...extra] = numbersOf(attributes, 'standard_parallel');
  if (extra.length > 0) refuse('invalid-value', 'standard_parallel has more than two values');
  const centralMeridian = numberOf(attributes, 'longitude_of_projection_origin');
  return {
    angles: {
      latitudeOfOrigin: numberOf(attributes, 'latitude_of_projection_origin'),
      centralMeridian: centralMeridian && centralMeridian > 180 ? centralMeridian - 360 : centralMeridian,
      standardParallel1,
      standardParallel2,
    },
    lengths: {
      falseEasting: numberOf(attributes, 'false_easting'),
      falseNorthing: numberOf(attributes, 'false_northing'),
    },
    scaleFactor: numberOf(attributes, 'scale_factor_at_projection_origin'),
  };
}

/** The parallel on which a cylinder has true scale, from its scale k on the equator. */
function checkedParallelOf(k: number, ellipsoid: Ellipsoid): number {
  if (!(k > 0 && k <= 1)) refuse('invalid-value', `The scale factor of an equal-area cylinder is ${k}, not 0 to 1`);
  return parallelOfScale(k, shapeOfEllipsoid(ellipsoid).e2);
}

/** In metres. A geostationary orbit is 35,786 km up, which tells a height that was written in kilometres. */
function heightOf(attributes: Fields, mapping: string): number {
  const height = required(attributes, 'perspective_point_height');
  return mapping === 'geostationary' && Math.abs(height - 35_786) < 100 ? height * 1000 : height;
}

function sweepAxisOf(attributes: Fields): string {
  const sweep = textOf(attributes, 'sweep_angle_axis')?.toUpperCase();
  const fixed = textOf(attributes, 'fixed_angle_axis')?.toUpperCase();
  if (sweep === 'X' || (!sweep && fixed === 'Y')) return 'X';
  if (sweep === 'Y' || (!sweep && fixed === 'X')) return 'Y';
  refuse('incomplete', 'The grid mapping has no sweep_angle_axis of "x" or "y"');
}

/** The mappings whose latitude of origin nothing else implies. */
const CENTRED = /^(albers|azimuthal|lambert_azimuthal|orthographic|stereographic|transverse)/;

const NO_LATITUDE: CrsWarning = {
  code: 'ambiguous',
  message: 'No latitude_of_projection_origin is given, so 0° was used',
};

const UNROTATED: CrsWarning = {
  code: 'ambiguous',
  message: 'CF gives no angle for the grid of an oblique Mercator; 0° was used, as pyproj does',
};

export function projectionOf(attributes: Fields, mapping: string, ellipsoid: Ellipsoid, unit: Unit): Projection {
  const common = commonOf(attributes);
  const { angles, lengths, scaleFactor } = common;
  // This one length is in metres, whatever the unit of the coordinates.
  const withHeight = () => ({ ...lengths, height: heightOf(attributes, mapping) / unit.factor });

  switch (mapping) {
    case 'lambert_cylindrical_equal_area': {
      const standardParallel1 = angles.standardParallel1 ?? checkedParallelOf(scaleFactor ?? 1, ellipsoid);
      return { method: 'Cylindrical_Equal_Area', angles: { ...angles, standardParallel1 }, lengths };
    }
    case 'oblique_mercator': {
      const azimuth = required(attributes, 'azimuth_of_central_line');
      const method = 'Hotine_Oblique_Mercator_Azimuth_Center';
      const gridAngle = numberOf(attributes, 'rectified_grid_angle');
      const warnings = gridAngle === undefined ? [UNROTATED] : [];
      return { ...common, method, angles: { ...angles, azimuth, rectifiedGridAngle: gridAngle ?? 0 }, warnings };
    }
    case 'geostationary':
      return { method: `Geostationary Satellite (Sweep ${sweepAxisOf(attributes)})`, angles, lengths: withHeight() };
    case 'vertical_perspective':
      return { method: 'Vertical Perspective', angles, lengths: withHeight() };
  }
  const method =
    METHODS.get(mapping) ?? refuse('unknown-method', `The grid mapping ${quote(mapping)} is not supported`);
  const lacksLatitude = angles.latitudeOfOrigin === undefined && CENTRED.test(mapping);
  return { ...common, method, warnings: lacksLatitude ? [NO_LATITUDE] : [] };
}
