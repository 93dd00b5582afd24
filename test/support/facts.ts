import { createTransform } from 'prjkit/lite';

/** All that a user can see of a CRS, and where it puts the middle of its home. */
export function factsOf(crs) {
  const [west, south, east, north] = crs.homeArea;
  const point = createTransform('CRS:84', crs).forward([(west + east) / 2, (south + north) / 2]);
  const { bounds, extent, isPolar, areaOfUse, homeArea } = crs;
  return { ...crs, project: undefined, unproject: undefined, bounds, extent, isPolar, areaOfUse, homeArea, point };
}

/** CRSs that a method's name and parameters do not describe, or whose shift is not the table's guess. */
export const ODD_TEXTS = [
  '+proj=ob_tran +o_proj=longlat +o_lat_p=40 +lon_0=10 +datum=WGS84',
  '+proj=ob_tran +o_proj=moll +o_lat_p=45 +o_lon_p=-90 +lon_0=-90 +R=6371000',
  '+proj=merc +R_A +datum=WGS84',
  '+proj=merc +over +datum=WGS84',
  '+proj=longlat +lon_wrap=180 +datum=WGS84',
  '+proj=longlat +over +datum=WGS84',
  '+proj=tmerc +lon_0=21 +axis=wsu +datum=WGS84',
  '+proj=merc +axis=nwu +datum=WGS84',
  '+proj=lcc +lat_1=50 +x_0=100 +axis=wnu +datum=WGS84',
  '+proj=utm +zone=32 +datum=potsdam',
  '+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121',
  '+proj=utm +zone=32 +ellps=intl +nadgrids=ed50.gsb',
  '+proj=utm +zone=32 +ellps=intl',
];
