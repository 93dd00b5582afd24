import { createTransform } from 'prjkit';
import { resolveCrs } from 'prjkit/resolve';
import { describe, expect, test } from 'vitest';
import { expectNear, useProj, warningCodes } from '../support/expect.js';

const proj = useProj();

const GRS80 = { semi_major_axis: 6378137, inverse_flattening: 298.257222101 };
const WGS84 = { semi_major_axis: 6378137, inverse_flattening: 298.257223563 };
const TRANSVERSE = {
  grid_mapping_name: 'transverse_mercator',
  latitude_of_projection_origin: 0,
  false_easting: 500000,
};
const GREEK = { ...TRANSVERSE, ...GRS80, longitude_of_central_meridian: 24, scale_factor_at_central_meridian: 0.9996 };
const GREEK_STRING = '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80 +towgs84=-199.87,74.79,246.62';
const POLAR = {
  grid_mapping_name: 'polar_stereographic',
  latitude_of_projection_origin: 90,
  straight_vertical_longitude_from_pole: -45,
  ...WGS84,
};

/** From WGS 84, the attributes put a place where PROJ puts it in the reference, and get these warnings. */
async function expectRead(attributes, reference, place, warnings = [], options = undefined) {
  const crs = await resolveCrs(attributes, options);
  const [expected] = await proj.transform('EPSG:4326', reference, [place]);
  expectNear(createTransform('EPSG:4326', crs).forward(place), expected, 0.01 / crs.unit.factor);
  expect(warningCodes(crs)).toEqual(warnings);
}

describe('a code or a PROJ string beside the numbers', () => {
  const athens = [23.7, 38];

  test.each([
    { epsg_code: 'EPSG:2100' },
    { EPSG_code: 'epsg:2100' },
    { epsg: Int32Array.of(2100) },
    { epsg_code: 'none', proj4_params: GREEK_STRING },
    { epsg_code: 2100, false_easting: undefined },
    { epsg_code: 2100, scale_factor_at_central_meridian: Math.fround(0.9996), inverse_flattening: 298.2572 },
    { epsg: 2100, grid_mapping_name: 'Unknown projected', semi_major_axis: 6371000 },
  ])('is used where it agrees: %j', (more) => expectRead({ ...GREEK, ...more }, 'EPSG:2100', athens));

  test('may have the false origin in its own feet', async () => {
    const attributes = {
      grid_mapping_name: 'lambert_conformal_conic',
      standard_parallel: [40 + 2 / 3, 41 + 1 / 30],
      latitude_of_projection_origin: 40 + 1 / 6,
      longitude_of_central_meridian: 286,
      false_easting: 984250,
      epsg_code: 'EPSG:2263',
    };
    const reference = (await proj.write('EPSG:2263', 'proj')).replace('NAD83', 'WGS84');
    await expectRead({ ...attributes, ...GRS80 }, reference, [-74, 40.7]);
  });

  test('may be another form of the same projection', () => {
    const attributes = { ...POLAR, scale_factor_at_projection_origin: 0.96985819, epsg_code: 'EPSG:3413' };
    return expectRead(attributes, 'EPSG:3413', [-50, 70]);
  });

  test('leaves the datum and the shift that only the attributes give', async () => {
    const proj4 = '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80';
    await expectRead({ ...GREEK, proj4, horizontal_datum_name: 'GGRS87' }, 'EPSG:2100', athens);
    await expectRead({ ...GREEK, proj4, towgs84: [-199.87, 74.79, 246.62] }, 'EPSG:2100', athens);
  });

  test.each([
    [{ epsg_code: 'EPSG:32634' }, 'code-mismatch'],
    [{ epsg_code: 'EPSG:4326' }, 'code-mismatch'],
    [{ epsg_code: 'EPSG:2100', horizontal_datum_name: 'ETRS89' }, 'code-mismatch'],
    [{ proj4: GREEK_STRING.replace('0.9996', '1') }, 'contradiction'],
    [{ proj4: GREEK_STRING.replace('GRS80', 'intl') }, 'contradiction'],
    [{ proj4: '+proj=nonsense' }, 'ignored'],
  ])('yields to numbers that disagree, with a warning: %j', (more, code) => {
    const reference = '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +datum=WGS84 +type=crs';
    return expectRead({ ...GREEK, ...more }, reference, athens, [code]);
  });

  test('is checked where there is no ellipsoid too', async () => {
    const attributes = { ...TRANSVERSE, epsg_code: 2100 };
    await expectRead(attributes, 'EPSG:2100', athens);
    await expectRead({ ...attributes, longitude_of_central_meridian: 21 }, 'EPSG:2100', athens, ['code-mismatch']);
  });
});

describe('attributes that are not CF’s', () => {
  test.each(['latitude_of_true_scale', 'Standard_Parallel', 'standard_parallel_1', 'lat_ts'])('%s is read', (name) =>
    expectRead({ ...POLAR, [name]: 70 }, 'EPSG:3413', [-50, 70]),
  );

  test('GDAL’s names are read', () =>
    expectRead({ ...TRANSVERSE, ...WGS84, central_meridian: 9, scale_factor: 0.9996 }, 'EPSG:32632', [11, 48]));

  test('two parallels under two names are read', () => {
    const cone = { grid_mapping_name: 'lambert_conformal_conic', false_easting: 7e5, false_northing: 66e5, ...GRS80 };
    return expectRead({ ...cone, truelat1: 49, truelat2: 44, stand_lon: 3, lat_0: 46.5 }, 'EPSG:2154', [2, 49]);
  });

  test.each([{ secant_latitude: 60 }, { gridRotationAngle: '12' }, { lat_ts: 60 }])(
    '%j is not used, and gets a warning',
    async (more) => {
      const crs = await resolveCrs({ ...POLAR, standard_parallel: 70, ...more });
      expect(crs.warnings).toEqual([{ code: 'ignored', message: expect.stringContaining(Object.keys(more)[0]) }]);
      expect(crs.code).toBe('EPSG:3413');
    },
  );

  test.each([
    { scale_factor: 0.01, add_offset: 273.15 },
    { latitude_of_true_scale: 70, longitude_of_projection_origin: -45 },
    { _DeflateLevel: 9, geospatial_lat_min: 30, Northernmost_Northing: 5.85e6, dx: 25000, long_name: '5' },
  ])('%j is no cause for one', (more) =>
    expectRead({ ...POLAR, standard_parallel: 70, ...more }, 'EPSG:3413', [0, 80]),
  );
});

describe('kilometres', () => {
  const sphere = { ...POLAR, standard_parallel: 60, semi_major_axis: undefined, inverse_flattening: undefined };
  const reference = '+proj=stere +lat_0=90 +lat_ts=60 +lon_0=-45 +R=6371229 +type=crs';
  const attributes = { ...sphere, earth_radius: 6371.229 };

  test('are the unit of a radius that is a thousand times too small', async () => {
    const crs = await resolveCrs(attributes);
    expectNear(crs.project([0, 70]), (await proj.project(reference, [[0, 70]]))[0], 0.001);
    expect(warningCodes(crs)).toContain('ambiguous');
  });

  test('are given by the caller, and are then the unit of the false origin too', async () => {
    const crs = await resolveCrs({ ...attributes, false_easting: 3000, units: 'm' }, { unit: 'km' });
    const [expected] = await proj.project(`${reference} +x_0=3000000 +units=km`, [[0, 70]]);
    expectNear(crs.project([0, 70]), expected, 1e-6);
    expect(warningCodes(crs)).not.toContain('ambiguous');
  });

  test.each([2100, GREEK_STRING, { ...GREEK, false_easting: 500, epsg: 2100 }])('are given for %j', (input) =>
    expectRead(input, `${GREEK_STRING} +units=km +type=crs`, [23.7, 38], [], { unit: 'km' }),
  );

  test('mean nothing to longitudes, and an unknown unit is refused', async () => {
    expect((await resolveCrs(4326, { unit: 'degrees_east' })).code).toBe('EPSG:4326');
    await expect(resolveCrs(2100, { unit: 'leagues' })).rejects.toMatchObject({ code: 'invalid-value' });
  });
});
