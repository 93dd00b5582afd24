// What proj4 2.23 calls each of its methods. Libraries tell a method by the first of its names.

/** By PROJ's id. */
const NAMES: Record<string, string[]> = {
  aea: ['Albers_Conic_Equal_Area', 'Albers_Equal_Area', 'Albers', 'aea'],
  aeqd: ['Azimuthal_Equidistant', 'Guam_Projection', 'aeqd'],
  bonne: ['bonne', 'Bonne (Werner lat_1=90)'],
  cass: ['Cassini', 'Cassini_Soldner', 'Hyperbolic_Cassini_Soldner', 'cass'],
  cea: ['cea'],
  col_urban: ['Colombia Urban', 'IGAC_Plano_Cartesiano', 'col_urban'],
  eck6: ['Eckert_VI', 'eck6'],
  eqc: [
    'Equirectangular',
    'Equidistant_Cylindrical',
    'Equidistant_Cylindrical_Spherical',
    'Equidistant_Cylindrical_Ellipsoidal',
    'Plate_Carree',
    'eqc',
  ],
  eqdc: ['Equidistant_Conic', 'eqdc'],
  eqearth: ['eqearth', 'Equal Earth', 'Equal_Earth'],
  etmerc: ['Extended_Transverse_Mercator', 'Extended Transverse Mercator', 'etmerc'],
  geocent: ['Geocentric', 'geocentric', 'geocent', 'Geocent'],
  geos: ['Geostationary Satellite View', 'Geostationary_Satellite', 'geos'],
  gnom: ['gnom'],
  krovak: [
    'Krovak',
    'Krovak Modified',
    'Krovak (North Orientated)',
    'Krovak Modified (North Orientated)',
    'krovak',
    'mod_krovak',
  ],
  labrd: ['Laborde_Oblique_Mercator', 'labrd'],
  laea: ['Lambert Azimuthal Equal Area', 'Lambert_Azimuthal_Equal_Area', 'laea'],
  lcc: [
    'Lambert Tangential Conformal Conic Projection',
    'Lambert_Conformal_Conic',
    'Lambert_Conformal_Conic_1SP',
    'Lambert_Conformal_Conic_2SP',
    'lcc',
    'Lambert Conic Conformal (1SP)',
    'Lambert Conic Conformal (2SP)',
    'Lambert Conic Conformal (West Orientated)',
    'Lambert_Conic_Conformal_(West_Orientated)',
  ],
  longlat: ['longlat', 'identity', 'lonlat', 'latlon', 'latlong'],
  merc: [
    'Mercator',
    'Popular Visualisation Pseudo Mercator',
    'Mercator_1SP',
    'Mercator_Auxiliary_Sphere',
    'Mercator_Variant_A',
    'merc',
  ],
  mill: ['Miller_Cylindrical', 'mill'],
  moll: ['Mollweide', 'moll'],
  nzmg: ['New_Zealand_Map_Grid', 'nzmg'],
  ob_tran: ['General Oblique Transformation', 'General_Oblique_Transformation', 'ob_tran'],
  omerc: [
    'Hotine_Oblique_Mercator',
    'Hotine Oblique Mercator',
    'Hotine_Oblique_Mercator_variant_A',
    'Hotine_Oblique_Mercator_Variant_B',
    'Hotine_Oblique_Mercator_Azimuth_Natural_Origin',
    'Hotine_Oblique_Mercator_Two_Point_Natural_Origin',
    'Hotine_Oblique_Mercator_Azimuth_Center',
    'Oblique_Mercator',
    'omerc',
  ],
  ortho: ['Orthographic', 'Local_Orthographic', 'ortho'],
  poly: ['Polyconic', 'American_Polyconic', 'poly'],
  qsc: ['Quadrilateralized Spherical Cube', 'Quadrilateralized_Spherical_Cube', 'qsc'],
  robin: ['Robinson', 'robin'],
  sinu: ['Sinusoidal', 'sinu'],
  somerc: ['somerc'],
  stere: [
    'stere',
    'Stereographic_South_Pole',
    'Polar_Stereographic_variant_A',
    'Polar_Stereographic_variant_B',
    'Polar_Stereographic',
  ],
  sterea: [
    'Stereographic_North_Pole',
    'Oblique_Stereographic',
    'sterea',
    'Oblique Stereographic Alternative',
    'Double_Stereographic',
  ],
  tmerc: [
    'Transverse_Mercator',
    'Transverse Mercator',
    'Gauss Kruger',
    'Gauss_Kruger',
    'Transverse_Mercator_South_Orientated',
    'tmerc',
  ],
  tpers: ['Tilted_Perspective', 'tpers'],
  utm: ['Universal Transverse Mercator System', 'utm'],
  vandg: ['Van_der_Grinten_I', 'VanDerGrinten', 'Van_der_Grinten', 'vandg'],
  fast_tmerc: ['Fast_Transverse_Mercator', 'Fast Transverse Mercator'],
};

/** A name without its case, spaces and brackets. */
export const plainName = (name: string) => name.toLowerCase().replace(/[^a-z\d]/g, '');

const ID_OF_NAME = new Map(Object.entries(NAMES).flatMap(([id, names]) => names.map((name) => [plainName(name), id])));

/** All the names of the method that proj4 knows by this one. */
export function namesOf(name: string): string[] | undefined {
  const id = ID_OF_NAME.get(plainName(name));
  return id === undefined ? undefined : NAMES[id];
}

export function projIdOf(name: string): string | undefined {
  return ID_OF_NAME.get(plainName(name))?.replace('fast_', '');
}

/** proj4 takes a definition with such a title for EPSG:3857, whatever else it says. */
export const isWebMercatorCode = (title: unknown) => /^EPSG:(3857|3785|900913|102113)$/i.test(String(title));
