// Written by `npx prjkit module`. To change it, run the command again.
// Codes and datum shifts are from the EPSG Geodetic Parameter Dataset, owned by IOGP.
import { defineCrs, lambert1SP } from 'prjkit/module';

export default defineCrs({
  format: 1,
  name: 'NTF (Paris) / Lambert zone II',
  code: 'EPSG:27572',
  method: lambert1SP,
  parameters: {
    latitudeOfOrigin: 46.8,
    centralMeridian: 0,
    scaleFactor: 0.99987742,
    falseEasting: 600000,
    falseNorthing: 2200000,
  },
  unit: { name: 'metre', factor: 1 },
  axes: [{ name: 'Easting', direction: 'east' }, { name: 'Northing', direction: 'north' }],
  datum: {
    name: 'Nouvelle Triangulation Francaise (Paris)',
    code: 'EPSG:6807',
    ellipsoid: { name: 'Clarke 1880 (IGN)', semiMajorAxis: 6378249.2, inverseFlattening: 293.466021293627 },
    primeMeridian: { name: 'Paris', longitude: 2.33722917 },
  },
  base: { name: 'NTF (Paris)', code: 'EPSG:4807', unit: { name: 'grad', factor: 0.015707963267948967 } },
  vertical: {
    name: 'NGF-IGN69 height',
    code: 'EPSG:5720',
    datum: { name: 'Nivellement General de la France - IGN69', code: 'EPSG:5119' },
    type: 'geoidal',
    unit: { name: 'metre', factor: 1 },
    direction: 'up',
  },
  compound: { name: 'NTF (Paris) / Lambert zone II + NGF-IGN69 height' },
  areaOfUse: [-4.87, 42.33, 8.23, 51.14],
  homeArea: [-4.87, 42.33, 8.23, 51.14],
  datumShift: {
    source: 'table',
    toWgs84: [-168, -60, 320, 0, 0, 0, 0],
    accuracy: 2,
    operation: 'EPSG:1193',
    area: [-4.87, 41.31, 9.63, 51.14],
  },
  knownDatum: {
    codes: [6275, 6807],
    area: [-4.87, 41.31, 9.63, 51.14],
    shifts: [{ operations: [1193], toWgs84: [-168, -60, 320], accuracy: 2, area: [-4.87, 41.31, 9.63, 51.14] }],
  },
});
