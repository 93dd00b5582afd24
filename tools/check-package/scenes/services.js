// The how-tos that show a server's pictures.
import assert from 'node:assert';
import {
  expectDots,
  fitted,
  openedOnDots,
  openStreetMap,
  picture,
  projected,
  SCREEN,
  tileExtent,
  wms,
} from '../dots.js';
import { ARC_DE_TRIOMPHE, EIFFEL_TOWER } from './places.js';

export async function lambert({ proj }) {
  const view = { centre: [597500, 2429500], resolution: 5 };
  const places = { red: ARC_DE_TRIOMPHE, lime: [2.3125, 48.855], blue: EIFFEL_TOWER };
  const { red, lime, blue } = await projected(proj, 'EPSG:27572', places);
  const ign = { address: 'https://data.geopf.fr/wms-r/wms', layer: 'GEOGRAPHICALGRIDSYSTEMS.PLANIGNV2' };
  return {
    servers: [await openStreetMap(proj, { red: places.red }), wms({ ...ign, code: 'EPSG:27572', dots: { lime } })],
    async check(tab) {
      await expectDots(tab, { red, blue }, view);
      await tab.selectOption('select', 'ign');
      await expectDots(tab, { lime, blue }, view);
    },
  };
}

/** A WMTS with the grid of NASA's, whose picture of each day has that day's dots. */
function gibs(dotsByDay) {
  const root = 'https://gibs.earthdata.nasa.gov/wmts/epsg3031/best';
  const layer = 'MODIS_Terra_CorrectedReflectance_TrueColor';
  const side = 2 * 4194304;
  const levels = [0, 1, 2].map(
    (level) => `<TileMatrix><ows:Identifier>${level}</ows:Identifier>
      <ScaleDenominator>${8192 / 2 ** level / 0.00028}</ScaleDenominator><TopLeftCorner>-4194304 4194304</TopLeftCorner>
      <TileWidth>512</TileWidth><TileHeight>512</TileHeight>
      <MatrixWidth>${2 << level}</MatrixWidth><MatrixHeight>${2 << level}</MatrixHeight></TileMatrix>`,
  );
  const body = `<Capabilities xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1"><Contents>
    <Layer><ows:Identifier>${layer}</ows:Identifier>
      <Style isDefault="true"><ows:Identifier>default</ows:Identifier></Style><Format>image/jpeg</Format>
      <Dimension><ows:Identifier>time</ows:Identifier><Default>2025-01-01</Default>
        <Value>2020-01-01/2025-01-01/P1D</Value></Dimension>
      <TileMatrixSetLink><TileMatrixSet>250m</TileMatrixSet></TileMatrixSetLink>
      <ResourceURL format="image/jpeg" resourceType="tile"
        template="${root}/${layer}/default/{Time}/{TileMatrixSet}/{TileMatrix}/{TileRow}/{TileCol}.jpg"/></Layer>
    <TileMatrixSet><ows:Identifier>250m</ows:Identifier>
      <ows:SupportedCRS>urn:ogc:def:crs:EPSG::3031</ows:SupportedCRS>${levels.join('')}</TileMatrixSet>
    </Contents></Capabilities>`;
  return ({ href }) => {
    if (href === `${root}/1.0.0/WMTSCapabilities.xml`) return { contentType: 'text/xml', body };
    const [day, , level, row, column] = href.replace(`${root}/${layer}/default/`, '').split(/[/.]/);
    return dotsByDay[day] && picture(tileExtent(side, side / (2 << level), column, row), 512, dotsByDay[day]);
  };
}

export async function antarctic({ proj }) {
  const view = { centre: [0, 0], resolution: 8192 };
  const { red, lime } = await projected(proj, 'EPSG:3031', { red: [-68.13, -67.57], lime: [77.97, -68.58] });
  const stations = { McMurdo: [166.67, -77.85], Vostok: [106.84, -78.46], Halley: [-25.51, -75.57] };
  const { centre: blue } = fitted(Object.values(await projected(proj, 'EPSG:3031', stations)));
  const [x, y] = [-200 * view.resolution, -150 * view.resolution];
  const [[longitude, latitude]] = await proj.transform('EPSG:3031', 'EPSG:4326', [[x, y]]);
  return {
    servers: [gibs({ '2024-01-15': { red }, '2024-02-20': { lime } })],
    async check(tab) {
      await expectDots(tab, { red, blue }, view);
      await tab.fill('input', '2024-02-20');
      await expectDots(tab, { lime }, view);
      assert.deepEqual(await tab.locator('.leaflet-tooltip').allTextContents(), Object.keys(stations));
      const labels = await tab.locator('.prjkit-graticule-label').allTextContents();
      assert(labels.includes('90°E') && labels.includes('70°S'), `The graticule's labels are ${labels}`);
      await tab.mouse.move(SCREEN.width / 2 - 200, SCREEN.height / 2 + 150);
      const readOut = `${latitude.toFixed(3)}°, ${longitude.toFixed(3)}° (x ${x} m, y ${y} m)`;
      assert.equal(await tab.textContent('output'), readOut);
    },
  };
}

export async function serverCrs({ proj }) {
  const service = { address: 'https://service.pdok.nl/hwh/luchtfotorgb/wms/v1_0', layer: 'dots' };
  const area = [4.88, 52.36, 4.92, 52.38];
  const corners = [0, 2].flatMap((x) => [1, 3].map((y) => [area[x], area[y]]));
  const scene = async (code, name, northingFirst) => {
    const dots = await projected(proj, code, { red: [4.8852, 52.3752], lime: [4.9122, 52.3662] });
    const view = fitted(await proj.transform('EPSG:4326', code, corners));
    return {
      servers: [wms({ ...service, code, northingFirst, area, dots })],
      async check(tab) {
        await expectDots(tab, dots, view);
        assert.equal(await tab.title(), `Dots, in ${name}`);
      },
    };
  };
  return [await scene('EPSG:28992', 'RD', false), await scene('EPSG:3035', 'ETRS89-extended / LAEA Europe', true)];
}

export async function tileLayer({ proj }) {
  // Brest, Nice and Lille.
  const places = { red: [-4.49, 48.39], lime: [7.27, 43.7], magenta: [3.06, 50.63] };
  const dots = await projected(proj, 'EPSG:27572', places);
  return { servers: [await openStreetMap(proj, places)], check: (tab) => expectDots(tab, dots, openedOnDots) };
}
