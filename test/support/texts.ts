// Definitions with the registry's numbers, written out for these tests.
export const NTF_PARIS =
  'GEOGCS["NTF (Paris)",DATUM["Nouvelle_Triangulation_Francaise_Paris",SPHEROID["Clarke 1880 (IGN)",6378249.2,293.466021293627],' +
  'TOWGS84[-168,-60,320]],PRIMEM["Paris",2.33722917],UNIT["grad",0.0157079632679489]]';

export const LAMBERT_II =
  `PROJCS["NTF (Paris) / Lambert zone II",${NTF_PARIS},PROJECTION["Lambert_Conformal_Conic_1SP"],` +
  'PARAMETER["latitude_of_origin",52],PARAMETER["central_meridian",0],PARAMETER["scale_factor",0.99987742],' +
  'PARAMETER["false_easting",600000],PARAMETER["false_northing",2200000],UNIT["metre",1],AUTHORITY["EPSG","27572"]]';

export const LAMBERT_II_ESRI =
  'PROJCS["NTF_Paris_Lambert_Zone_II",GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",SPHEROID["Clarke_1880_IGN",6378249.2,293.4660212936265]],' +
  'PRIMEM["Paris",2.337229166666667],UNIT["Grad",0.01570796326794897]],PROJECTION["Lambert_Conformal_Conic"],' +
  'PARAMETER["False_Easting",600000.0],PARAMETER["False_Northing",2200000.0],PARAMETER["Central_Meridian",0.0],' +
  'PARAMETER["Standard_Parallel_1",52.0],PARAMETER["Scale_Factor",0.99987742],PARAMETER["Latitude_Of_Origin",52.0],UNIT["Meter",1.0]]';

export const WGS84 =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]';

/** WKT 1 with a method, its parameters by name, and any further nodes. */
export function projcs(method, parameters = {}, { base = WGS84, name = 'test', more = '' } = {}) {
  const nodes = Object.entries(parameters).map(([key, value]) => `PARAMETER["${key}",${value}],`);
  return `PROJCS["${name}",${base},PROJECTION["${method}"],${nodes.join('')}UNIT["metre",1]${more && `,${more}`}]`;
}

export const ANTARCTIC = projcs(
  'Polar_Stereographic',
  { latitude_of_origin: -71 },
  { more: 'AUTHORITY["EPSG","3031"]' },
);
export const ARCTIC = projcs(
  'Stereographic_North_Pole',
  { Standard_Parallel_1: 70, Central_Meridian: -45 },
  { more: 'AUTHORITY["EPSG","3413"]' },
);

/** The Eiffel Tower in WGS 84, and where PROJ puts it in Lambert II. */
export const EIFFEL = [2.294481, 48.85837];
export const EIFFEL_LAMBERT = [596914.626, 2428893.589];
