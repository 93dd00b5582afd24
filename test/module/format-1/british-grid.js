// Written by `npx prjkit module`. To change it, run the command again.
// Codes and datum shifts are from the EPSG Geodetic Parameter Dataset, owned by IOGP.
import { defineCrs, transverseMercator } from 'prjkit/module';

export default defineCrs({
  format: 1,
  name: 'OSGB36 / British National Grid',
  code: 'EPSG:27700',
  method: transverseMercator,
  parameters: {
    latitudeOfOrigin: 49,
    centralMeridian: -2,
    scaleFactor: 0.9996012717,
    falseEasting: 400000,
    falseNorthing: -100000,
  },
  unit: { name: 'metre', factor: 1 },
  axes: [{ name: 'Easting', direction: 'east' }, { name: 'Northing', direction: 'north' }],
  datum: {
    name: 'Ordnance Survey of Great Britain 1936',
    code: 'EPSG:6277',
    ellipsoid: { name: 'Airy 1830', semiMajorAxis: 6377563.396, inverseFlattening: 299.3249646 },
    primeMeridian: { name: 'Greenwich', longitude: 0 },
  },
  base: { name: 'OSGB36', code: 'EPSG:4277', unit: { name: 'degree', factor: 0.017453292519943295 } },
  areaOfUse: [-9.01, 49.75, 2.01, 61.01],
  homeArea: [-9.01, 49.75, 2.01, 61.01],
  area: [-1.9, 50.7, -1.9, 50.7],
  datumShift: {
    source: 'table',
    toWgs84: [446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489],
    accuracy: 2,
    operation: 'EPSG:1314',
    area: [-8.82, 49.79, 1.92, 60.94],
    chosenFor: [-1.9, 50.7, -1.9, 50.7],
  },
  knownDatum: {
    codes: [6277],
    area: [-9.01, 49.75, 2.01, 61.01],
    shifts: [
      {
        operations: [1314],
        toWgs84: [446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489],
        accuracy: 2,
        area: [-8.82, 49.79, 1.92, 60.94],
      },
      { operations: [5622], toWgs84: [370.936, -108.938, 435.682], accuracy: 3, area: [-2.2, 50.53, -1.68, 50.8] },
      { operations: [1196], toWgs84: [371, -112, 434], accuracy: 10, area: [-6.5, 49.81, 1.84, 55.85] },
      { operations: [1198], toWgs84: [384, -111, 425], accuracy: 18, area: [-8.74, 54.57, -0.65, 60.9] },
      { operations: [1195], toWgs84: [375, -111, 431], accuracy: 21, area: [-8.82, 49.79, 1.92, 60.94] },
      { operations: [1197], toWgs84: [371, -111, 434], accuracy: 21, area: [-6.5, 49.81, 1.84, 55.85] },
      { operations: [1199], toWgs84: [370, -108, 434], accuracy: 35, area: [-5.34, 51.28, -2.65, 53.48] },
    ],
  },
});
