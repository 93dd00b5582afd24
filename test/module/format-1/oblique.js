// Written by `npx prjkit module`. To change it, run the command again.
// Codes and datum shifts are from the EPSG Geodetic Parameter Dataset, owned by IOGP.
import { defineCrs, obliqueTransformation, mollweide } from 'prjkit/module';

export default defineCrs({
  format: 1,
  name: 'unknown',
  method: obliqueTransformation(mollweide),
  parameters: { centralMeridian: -90, falseEasting: 0, falseNorthing: 0, poleLatitude: 45, poleLongitude: 0 },
  unit: { name: 'metre', factor: 1 },
  axes: [{ name: 'Easting', direction: 'east' }, { name: 'Northing', direction: 'north' }],
  datum: {
    name: 'unknown',
    ellipsoid: { name: 'intl', semiMajorAxis: 6378388, inverseFlattening: 297 },
    primeMeridian: { name: 'Greenwich', longitude: 0 },
  },
  base: { name: 'unknown', unit: { name: 'degree', factor: 0.017453292519943295 } },
  homeArea: [-270, -90, 90, 90],
  datumShift: { source: 'none' },
  shiftWarnings: [
    {
      code: 'unknown-datum',
      message: 'No shift to WGS 84 is known for the datum "unknown" on this ellipsoid, so longitude and latitude pass unchanged and may be hundreds of metres off',
    },
  ],
  sphere: 'authalic',
  over: true,
});
