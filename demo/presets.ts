/** Lambert II as ArcGIS writes it: in grads from Paris, with no code and no datum shift. */
const LAMBERT_II =
  'PROJCS["NTF_Paris_Lambert_Zone_II",GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",' +
  'SPHEROID["Clarke_1880_IGN",6378249.2,293.4660212936265]],PRIMEM["Paris",2.337229166666667],' +
  'UNIT["Grad",0.01570796326794897]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",600000.0],' +
  'PARAMETER["False_Northing",2200000.0],PARAMETER["Central_Meridian",0.0],PARAMETER["Standard_Parallel_1",52.0],' +
  'PARAMETER["Scale_Factor",0.99987742],PARAMETER["Latitude_Of_Origin",52.0],UNIT["Meter",1.0]]';

/** The buttons under the search box. */
export const SHORTCUTS = {
  Arctic: 'EPSG:3413',
  Antarctic: 'EPSG:3031',
  Europe: 'EPSG:3035',
  France: 'EPSG:27572',
  Britain: 'EPSG:27700',
  USA: 'EPSG:5070',
  World: 'EPSG:8857',
  Globe: '+proj=ortho +lat_0=35 +lon_0=10 +datum=WGS84',
};

/** What the empty search box offers. */
export const PRESETS = [
  { name: 'Lambert II', detail: 'France, from an ArcGIS .prj in grads from Paris', text: LAMBERT_II },
  { name: 'Antarctic polar stereographic', detail: 'EPSG:3031', text: 'EPSG:3031' },
  { name: 'Arctic polar stereographic', detail: 'EPSG:3413', text: 'EPSG:3413' },
  { name: 'British National Grid', detail: 'EPSG:27700', text: 'EPSG:27700' },
  { name: 'New York Long Island', detail: 'EPSG:2263 · a state plane zone, in feet', text: 'EPSG:2263' },
  { name: 'Europe equal area', detail: 'EPSG:3035', text: 'EPSG:3035' },
  { name: 'Krovak', detail: 'EPSG:5513 · southings and westings', text: 'EPSG:5513' },
  { name: 'Equal Earth', detail: 'EPSG:8859 · centred on the Pacific', text: 'EPSG:8859' },
  { name: 'Web Mercator', detail: 'EPSG:3857 · as on most web maps', text: 'EPSG:3857' },
];
