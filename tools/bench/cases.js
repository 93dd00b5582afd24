// PROJ strings, which both libraries read alike, and a box of degrees to take points from.
const FRANCE = [-4, 43, 8, 51];

export const LAMBERT_II =
  '+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.99987742 +x_0=600000 +y_0=2200000 +a=6378249.2 +b=6356515 +pm=paris +towgs84=-168,-60,320';

export const FROM_WGS84 = [
  ['Lambert II', LAMBERT_II, FRANCE],
  [
    'Lambert-93',
    '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80 +towgs84=0,0,0',
    FRANCE,
  ],
  ['EPSG:3031', '+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=0 +x_0=0 +y_0=0 +datum=WGS84', [-180, -89, 180, -60]],
  ['EPSG:3395', '+proj=merc +lon_0=0 +datum=WGS84', [-180, -80, 180, 80]],
  ['UTM 31N', '+proj=utm +zone=31 +datum=WGS84', [0, 0, 6, 84]],
];

export const utmZone = (k) => `+proj=tmerc +lon_0=${k - 100} +k=0.9996 +x_0=500000 +datum=WGS84`;

export { FRANCE };
