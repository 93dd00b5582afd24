// The how-tos for React, Vue and Next.js.
import assert from 'node:assert';
import { atWholeZoom, expectDots, fitted, openedOnDots, openStreetMap, projected } from '../dots.js';
import { OSGB36 } from './places.js';

/** A map that was not upgraded cannot fit a cap of the globe, so its view would differ. */
export async function arctic({ proj }) {
  const basemap = { red: [-21.94, 64.15], lime: [-156.79, 71.29] };
  const dots = await projected(proj, 'EPSG:3413', { ...basemap, blue: [15.63, 78.22] });
  const [[cap], [equator]] = await proj.transform('EPSG:4326', 'EPSG:3413', [
    [45, 60],
    [45, 0],
  ]);
  const view = atWholeZoom(
    fitted([
      [-cap, -cap],
      [cap, cap],
    ]),
    2 * equator,
  );
  return { servers: [await openStreetMap(proj, basemap)], check: (tab) => expectDots(tab, dots, view) };
}

export async function serverRendering({ proj }) {
  const basemap = { red: [-5.71, 50.07], lime: [-3.07, 58.64] };
  const grid = '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000';
  const dots = await projected(proj, `${grid} ${OSGB36}`, { ...basemap, blue: [-0.124625, 51.500729] });
  return {
    servers: [await openStreetMap(proj, basemap)],
    async check(tab) {
      await expectDots(tab, dots, openedOnDots);
      const fromServer = await (await fetch(tab.url())).text();
      const sentence = `<p>Big Ben is at ${dots.blue.map(Math.round).join(', ')} in OSGB36 / British National Grid.</p>`;
      assert.equal(/<p>.*?<\/p>/.exec(fromServer)?.[0], sentence);
    },
  };
}
