import { describe, expect, test } from 'vitest';
import { expectNear } from '../../support/expect.js';
import { screenPixels, useMapPage, VERSIONS } from '../support/browser.js';

const GOES_EAST = '+proj=geos +h=35786023 +lon_0=-75 +sweep=x +ellps=GRS80';
const BLUE =
  'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512"><rect width="512" height="512" fill="blue"/></svg>';
const RADIANS = Math.PI / 180;

describe.each(VERSIONS.ol)('%s', (_, alias) => {
  const it = useMapPage(alias);

  /** A picture that fills the extent of one CRS, on a map in another. */
  async function paint(source, view, centre, resolution) {
    await it.page.evaluate(
      async ([crss, url, centre, resolution]) => {
        const [projection, viewProjection] = crss.map((crs) => ol.registerProjection(crsFrom(crs)));
        const source = new ol.ImageStatic({ url, projection, imageExtent: projection.getExtent() });
        await showOl(viewProjection, centre, resolution, [new ol.ImageLayer({ source })]);
      },
      [[source, view], BLUE, centre, resolution],
    );
    return screenPixels(it.page);
  }

  const count = (pixels, isWanted) => pixels.filter(isWanted).length;

  test('a satellite image is not painted over the hidden hemisphere', async () => {
    const pixels = await paint(GOES_EAST, 4326, [0, 0], 0.375);
    const fromSatellite = ({ x, y }) =>
      Math.acos(Math.cos((y - 240) * 0.375 * RADIANS) * Math.cos(((x - 320) * 0.375 + 75) * RADIANS)) / RADIANS;
    // Its horizon is 81.3° away.
    expect(count(pixels, (pixel) => fromSatellite(pixel) > 82.5 && pixel.red < 128)).toBe(0);
    expect(count(pixels, (pixel) => fromSatellite(pixel) < 75 && pixel.red > 128)).toBe(0);
  });

  test('a picture in degrees is not smeared around a globe', async () => {
    const pixels = await paint(4326, '+proj=ortho +lon_0=-20 +R=6371000', [0, 0], 6371000 / 200);
    const radius = ({ x, y }) => Math.hypot(x - 320, y - 240);
    expect(count(pixels, (pixel) => radius(pixel) > 202 && pixel.red < 128)).toBe(0);
    expect(count(pixels, (pixel) => radius(pixel) < 180 && pixel.red > 128)).toBe(0);
  });

  test('nor over the gaps of an interrupted map', async () => {
    const pixels = await paint(4326, '+proj=igh +R=6371000', [-111e5, -3e6], 1e4);
    // On the sinusoidal part, the lobes about 160°W and 60°W each reach to 100°W.
    const edge = (middle, y) => (middle * RADIANS + (-100 - middle) * RADIANS * Math.cos(y / 6371000)) * 6371000;
    const isInGap = (pixel) => {
      const [x, y] = [-111e5 + (pixel.x - 320) * 1e4, -3e6 - (pixel.y - 240) * 1e4];
      return y > -45e5 && x > edge(-160, y) + 12e4 && x < edge(-60, y) - 12e4;
    };
    expect(count(pixels, isInGap)).toBeGreaterThan(1e4);
    expect(count(pixels, (pixel) => isInGap(pixel) && pixel.red < 128)).toBe(0);
  });

  test('at 78°N in EPSG:6933 a WMS is asked for a modest picture, and ScaleLine is true', async () => {
    const [sizes, metresPerPixel] = await it.page.evaluate(async (picture) => {
      Object.assign(document.getElementById('map').style, { width: '600px', height: '450px' });
      const projection = ol.registerProjection(lookup(6933));
      const sizes = [];
      const imageLoadFunction = (image, url) => {
        const query = new URL(url, location).searchParams;
        sizes.push(Number(query.get('WIDTH')), Number(query.get('HEIGHT')));
        image.getImage().src = picture;
      };
      const source = new ol.ImageWMS({ url: '/wms', params: {}, ratio: 1, projection: 'EPSG:3857', imageLoadFunction });
      const [layer, scale] = [new ol.ImageLayer({ source }), new ol.ScaleLine({ minWidth: 300 })];
      await showOl(projection, ol.fromLonLat([15, 78], projection), 100, [layer], [scale]);
      const line = document.querySelector('.ol-scale-line-inner');
      return [sizes, (parseFloat(line.textContent) * 1000) / parseFloat(line.style.width)];
    }, BLUE);
    // The view is 14.4 by 187 km on the ground, and the mean of a pixel's sides is 220 m.
    expectNear(sizes, [66, 850], 25);
    expectNear([metresPerPixel], [24.07], 0.1);
  });

  test('GML 2 is read x then y by the old URL, and by a plain code once the order is chosen', async () => {
    const places = await it.page.evaluate(() => {
      const read = (srsName) => {
        const point = `<Point xmlns="http://www.opengis.net/gml" srsName="${srsName}"><coordinates>4301933.72,2709975.55</coordinates></Point>`;
        const options = { dataProjection: srsName, featureProjection: 'EPSG:4326' };
        const text = `<featureMember xmlns="http://www.opengis.net/gml"><town xmlns="urn:towns"><at>${point}</at></town></featureMember>`;
        return new ol.GML2().readFeatures(text, options)[0].getGeometry().getCoordinates().slice(0, 2);
      };
      ol.registerProjection(lookup(3035));
      const byUrl = read('http://www.opengis.net/gml/srs/epsg.xml#3035');
      ol.registerProjection(lookup(3035), { northingFirst: false, replace: true });
      return [...byUrl, ...read('EPSG:3035')];
    });
    expectNear(places, [9.747, 47.503, 9.747, 47.503], 0.001);
  });
});
