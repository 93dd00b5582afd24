// What each dialect calls the methods and parameters. Reading goes by `simplify`, so case and spacing do not matter.
import type { Method, Parameter, ParameterKey } from '../definition/method.js';
import { simplify } from '../definition/names.js';
import * as methods from '../methods/index.js';

/** A method's name in GDAL's WKT 1 and in Esri's, either empty where there is none; then other spellings. */
export const METHOD_NAMES: Partial<Record<keyof typeof methods, string>> = {
  albers: 'Albers_Conic_Equal_Area|Albers|albersequalareaconic|albersconicalequalarea',
  azimuthalEquidistant: 'Azimuthal_Equidistant|Azimuthal_Equidistant',
  bonne: 'Bonne|Bonne',
  cassini: 'Cassini_Soldner|Cassini',
  colombiaUrban: '|IGAC_Plano_Cartesiano',
  cylindricalEqualArea: 'Cylindrical_Equal_Area|Cylindrical_Equal_Area|behrmann|normalcylindricalequalarea',
  eckertIV: 'Eckert_IV|Eckert_IV|eckert4',
  eckertVI: 'Eckert_VI|Eckert_VI|eckert6',
  equalEarth: '|Equal_Earth',
  equidistantConic: 'Equidistant_Conic|Equidistant_Conic',
  equidistantCylindrical: 'Equirectangular|Equidistant_Cylindrical_Ellipsoidal',
  equidistantCylindricalSpherical: '||platecarree',
  gallStereographic: 'Gall_Stereographic|Gall_Stereographic|gall',
  gaussSchreiber: 'Gauss_Schreiber_Transverse_Mercator||gausslabordereunion|gausslaborde',
  geostationarySweepY: 'Geostationary_Satellite|Geostationary_Satellite|geos',
  gnomonic: 'Gnomonic|Gnomonic',
  guam: '||guam',
  hotineA:
    'Hotine_Oblique_Mercator|Rectified_Skew_Orthomorphic_Natural_Origin|hotineobliquemercatorazimuthnaturalorigin|' +
    'rectifiedskeworthomorphic',
  hotineB:
    'Hotine_Oblique_Mercator_Azimuth_Center|Rectified_Skew_Orthomorphic_Center|obliquemercator|swissobliquecylindrical|' +
    'swissobliquemercator|hungarianobliquecylindrical',
  krovak: 'Krovak|Krovak|krovakobliqueconicconformal|krovakobliqueconformalconic',
  laborde: 'Laborde_Oblique_Mercator|Laborde_Oblique_Mercator|labordemadagascar',
  lambert1SP: 'Lambert_Conformal_Conic_1SP||lamberttangentialconformalconic',
  lambert2SP: 'Lambert_Conformal_Conic_2SP|Lambert_Conformal_Conic|lambertconicconformal',
  lambertAzimuthal: 'Lambert_Azimuthal_Equal_Area|Lambert_Azimuthal_Equal_Area|azimuthalequalarea',
  lambertBelgium: 'Lambert_Conformal_Conic_2SP_Belgium||lambertconformalconicbelgium1972',
  lambertMichigan: '||lambertconformalconic2spmichigan',
  localOrthographic: '|Local',
  mercatorA: 'Mercator_1SP',
  mercatorB: 'Mercator_2SP|Mercator',
  mercatorSpherical: '||mercator1spspherical',
  miller: 'Miller_Cylindrical|Miller_Cylindrical|miller',
  mollweide: 'Mollweide|Mollweide',
  naturalEarth: 'Natural_Earth|Natural_Earth',
  newZealandMapGrid: 'New_Zealand_Map_Grid|New_Zealand_Map_Grid',
  obliqueStereographic: 'Oblique_Stereographic|Double_Stereographic',
  orthographic: 'Orthographic',
  polarA: 'Polar_Stereographic',
  polarB: '||stereographicnorthpole|stereographicsouthpole',
  polyconic: 'Polyconic|Polyconic',
  pseudoMercator: '|Mercator_Auxiliary_Sphere|pseudomercator|popularvisualizationpseudomercator|webmercator',
  robinson: 'Robinson|Robinson',
  sinusoidal: 'Sinusoidal|Sinusoidal',
  stereographic: 'Stereographic|Stereographic',
  transverseMercator: 'Transverse_Mercator|Transverse_Mercator|gausskruger|gausskrueger|transversemercatorcomplex',
  transverseMercatorSouth: 'Transverse_Mercator_South_Orientated||transversemercatorsouthoriented',
  vanDerGrinten: 'VanDerGrinten|Van_der_Grinten_I',
  winkelTripel: 'Winkel_Tripel|Winkel_Tripel',
};

/** EPSG's parameters: the key that each sets, and its name. */
export const EPSG_PARAMETERS: Record<number, [ParameterKey, string]> = {
  1036: ['azimuth', 'Co-latitude of cone axis'],
  1038: ['scaleFactor', 'Ellipsoid scaling factor'],
  1039: ['height', 'Projection plane origin height'],
  8801: ['latitudeOfOrigin', 'Latitude of natural origin'],
  8802: ['centralMeridian', 'Longitude of natural origin'],
  8805: ['scaleFactor', 'Scale factor at natural origin'],
  8806: ['falseEasting', 'False easting'],
  8807: ['falseNorthing', 'False northing'],
  8811: ['latitudeOfOrigin', 'Latitude of projection centre'],
  8812: ['centralMeridian', 'Longitude of projection centre'],
  8813: ['azimuth', 'Azimuth at projection centre'],
  8814: ['rectifiedGridAngle', 'Angle from Rectified to Skew Grid'],
  8815: ['scaleFactor', 'Scale factor at projection centre'],
  8816: ['falseEasting', 'Easting at projection centre'],
  8817: ['falseNorthing', 'Northing at projection centre'],
  8818: ['pseudoStandardParallel1', 'Latitude of pseudo standard parallel'],
  8819: ['scaleFactor', 'Scale factor on pseudo standard parallel'],
  8821: ['latitudeOfFalseOrigin', 'Latitude of false origin'],
  8822: ['centralMeridian', 'Longitude of false origin'],
  8823: ['standardParallel1', 'Latitude of 1st standard parallel'],
  8824: ['standardParallel2', 'Latitude of 2nd standard parallel'],
  8826: ['falseEasting', 'Easting at false origin'],
  8827: ['falseNorthing', 'Northing at false origin'],
  8830: ['initialLongitude', 'Initial longitude'],
  8831: ['zoneWidth', 'Zone width'],
  8832: ['standardParallel1', 'Latitude of standard parallel'],
  8833: ['centralMeridian', 'Longitude of origin'],
};

/** Spellings other than EPSG's and the key itself, which is OGC's and Esri's. */
const PARAMETER_NAMES: Partial<Record<ParameterKey, string>> = {
  latitudeOfOrigin: 'latitudeofcenter latitudeofcentre latitudeofprojectioncenter centralparallel originlatitude',
  centralMeridian:
    'longitudeofcenter longitudeofcentre longitudeofprojectioncenter originlongitude straightverticallongitudefrompole',
  standardParallel1: 'standardparallel latitudeoftruescale',
  azimuth: 'azimuthofinitialline',
  scaleFactor: 'scalefactoroninitialline',
  height: 'satelliteheight',
};

/** The parameters that are not angles. */
export const KINDS: Partial<Record<ParameterKey, Parameter['kind']>> = {
  scaleFactor: 'scale',
  falseEasting: 'length',
  falseNorthing: 'length',
  height: 'length',
};

const METHODS = new Map<string | number, Method>();
for (const [id, method] of Object.entries(methods)) {
  const names = METHOD_NAMES[id as keyof typeof methods]?.split('|') ?? [];
  for (const name of [method.name, ...names]) if (name) METHODS.set(simplify(name), method);
  if (method.epsgCode) METHODS.set(method.epsgCode, method);
}

const PARAMETERS = new Map<string, ParameterKey>();
for (const [key, name] of Object.values(EPSG_PARAMETERS)) {
  for (const spelling of [simplify(name), key.toLowerCase(), ...(PARAMETER_NAMES[key]?.split(' ') ?? [])]) {
    PARAMETERS.set(spelling, key);
  }
}

/** CS-Map ends a method's name with "Projection", and Oracle with its code. */
export function findMethod(spelling: string, epsgCode = 0): Method | undefined {
  return (
    METHODS.get(spelling) ?? METHODS.get(spelling.replace(/(projection|epsgop\d{1,6})$/, '')) ?? METHODS.get(epsgCode)
  );
}

export function findParameter(spelling: string, epsgCode = 0): ParameterKey | undefined {
  return PARAMETERS.get(spelling) ?? EPSG_PARAMETERS[epsgCode]?.[0];
}
