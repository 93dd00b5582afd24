// What each dialect calls the methods and parameters. Reading goes by `simplify`, so case and spacing do not matter.
import type { Method, Parameter, ParameterKey } from '../definition/method.js';
import { simplify } from '../definition/names.js';
import * as m from '../methods/index.js';

/**
 * Every method, with its name in GDAL's WKT 1 and in Esri's, either empty where there is none, then other spellings.
 * Of the methods that share a PROJ id, the first is the one to start from; habits and flags pick the others.
 */
export const METHOD_NAMES: [Method, string?][] = [
  [m.albers, 'Albers_Conic_Equal_Area|Albers|albersequalareaconic|albersconicalequalarea'],
  [m.azimuthalEquidistant, 'Azimuthal_Equidistant|Azimuthal_Equidistant'],
  [m.modifiedAzimuthalEquidistant],
  [m.guam, '||guam'],
  [m.sinusoidal, 'Sinusoidal|Sinusoidal'],
  [m.bonne, 'Bonne|Bonne'],
  [m.bonneSouth],
  [m.cassini, 'Cassini_Soldner|Cassini'],
  [m.hyperbolicCassini],
  [m.colombiaUrban, '|IGAC_Plano_Cartesiano'],
  [m.cylindricalEqualArea, 'Cylindrical_Equal_Area|Cylindrical_Equal_Area|behrmann|normalcylindricalequalarea'],
  [m.cylindricalEqualAreaSpherical],
  [m.eckertIV, 'Eckert_IV|Eckert_IV|eckert4'],
  [m.eckertVI, 'Eckert_VI|Eckert_VI|eckert6'],
  [m.equalEarth, '|Equal_Earth'],
  [m.equidistantConic, 'Equidistant_Conic|Equidistant_Conic'],
  [m.equidistantCylindrical, 'Equirectangular|Equidistant_Cylindrical_Ellipsoidal'],
  [m.equidistantCylindricalSpherical, '||platecarree'],
  [m.gallStereographic, 'Gall_Stereographic|Gall_Stereographic|gall'],
  [m.gaussSchreiber, 'Gauss_Schreiber_Transverse_Mercator||gausslabordereunion|gausslaborde'],
  [m.geostationarySweepY, 'Geostationary_Satellite|Geostationary_Satellite|geos'],
  [m.geostationarySweepX],
  [m.gnomonic, 'Gnomonic|Gnomonic'],
  [
    m.hotineB,
    'Hotine_Oblique_Mercator_Azimuth_Center|Rectified_Skew_Orthomorphic_Center|obliquemercator|swissobliquecylindrical|swissobliquemercator|hungarianobliquecylindrical',
  ],
  [
    m.hotineA,
    'Hotine_Oblique_Mercator|Rectified_Skew_Orthomorphic_Natural_Origin|hotineobliquemercatorazimuthnaturalorigin|rectifiedskeworthomorphic',
  ],
  [m.krovak, 'Krovak|Krovak|krovakobliqueconicconformal|krovakobliqueconformalconic'],
  [m.krovakNorth],
  [m.krovakModified],
  [m.krovakModifiedNorth],
  [m.laborde, 'Laborde_Oblique_Mercator|Laborde_Oblique_Mercator|labordemadagascar'],
  [m.lambertAzimuthal, 'Lambert_Azimuthal_Equal_Area|Lambert_Azimuthal_Equal_Area|azimuthalequalarea'],
  [m.lambertAzimuthalSpherical],
  [m.lambert2SP, 'Lambert_Conformal_Conic_2SP|Lambert_Conformal_Conic|lambertconicconformal'],
  [m.lambert1SP, 'Lambert_Conformal_Conic_1SP||lamberttangentialconformalconic'],
  [m.lambertWestOrientated],
  [m.lambert1SPVariantB],
  [m.lambertMichigan, '||lambertconformalconic2spmichigan'],
  [m.lambertBelgium, 'Lambert_Conformal_Conic_2SP_Belgium||lambertconformalconicbelgium1972'],
  [m.lambertNearConformal],
  [m.mercatorA, 'Mercator_1SP'],
  [m.mercatorB, 'Mercator_2SP|Mercator'],
  [m.mercatorC],
  [m.pseudoMercator, '|Mercator_Auxiliary_Sphere|pseudomercator|popularvisualizationpseudomercator|webmercator'],
  [m.mercatorSpherical, '||mercator1spspherical'],
  [m.miller, 'Miller_Cylindrical|Miller_Cylindrical|miller'],
  [m.mollweide, 'Mollweide|Mollweide'],
  [m.naturalEarth, 'Natural_Earth|Natural_Earth'],
  [m.newZealandMapGrid, 'New_Zealand_Map_Grid|New_Zealand_Map_Grid'],
  [m.orthographic, 'Orthographic'],
  [m.orthographicSpherical],
  [m.localOrthographic, '|Local'],
  [m.stereographic, 'Stereographic|Stereographic'],
  [m.polarA, 'Polar_Stereographic'],
  [m.polarB, '||stereographicnorthpole|stereographicsouthpole'],
  [m.polarC],
  [m.polyconic, 'Polyconic|Polyconic'],
  [m.robinson, 'Robinson|Robinson'],
  [m.obliqueStereographic, 'Oblique_Stereographic|Double_Stereographic'],
  [m.transverseMercatorZoned],
  [m.transverseMercator, 'Transverse_Mercator|Transverse_Mercator|gausskruger|gausskrueger|transversemercatorcomplex'],
  [m.transverseMercatorSouth, 'Transverse_Mercator_South_Orientated||transversemercatorsouthoriented'],
  [m.transverseMercator3D],
  [m.tunisiaMiningGrid],
  [m.vanDerGrinten, 'VanDerGrinten|Van_der_Grinten_I'],
  [m.winkelTripel, 'Winkel_Tripel|Winkel_Tripel'],
];

export const ALL_METHODS = METHOD_NAMES.map(([method]) => method);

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
for (const [method, names = ''] of METHOD_NAMES) {
  for (const name of [method.name, ...names.split('|')]) if (name) METHODS.set(simplify(name), method);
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
