/** Lambert II as ArcGIS writes it: in grads from Paris, with no code and no datum shift. */
const LAMBERT_II =
  'PROJCS["NTF_Paris_Lambert_Zone_II",GEOGCS["GCS_NTF_Paris",DATUM["D_NTF",' +
  'SPHEROID["Clarke_1880_IGN",6378249.2,293.4660212936265]],PRIMEM["Paris",2.337229166666667],' +
  'UNIT["Grad",0.01570796326794897]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",600000.0],' +
  'PARAMETER["False_Northing",2200000.0],PARAMETER["Central_Meridian",0.0],PARAMETER["Standard_Parallel_1",52.0],' +
  'PARAMETER["Scale_Factor",0.99987742],PARAMETER["Latitude_Of_Origin",52.0],UNIT["Meter",1.0]]';

export const PRESETS = new Map([
  ['Lambert II', LAMBERT_II],
  ['Lambert-93', 'EPSG:2154'],
  ['Antarctic polar stereographic', 'EPSG:3031'],
  ['Arctic polar stereographic', 'EPSG:3413'],
  ['UPS North', 'EPSG:32661'],
  ['World Mercator', 'EPSG:3395'],
  ['British National Grid', 'EPSG:27700'],
  ['Europe equal area', 'EPSG:3035'],
  ['Krovak (southings and westings)', 'EPSG:5513'],
  ['Equal Earth, Pacific-centred', 'EPSG:8859'],
]);
