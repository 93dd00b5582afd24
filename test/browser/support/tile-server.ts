import { afterAll, beforeAll, beforeEach } from 'vitest';
import { listen, screenPixels } from './browser.js';

export const fill = (colour) => `<rect width="100%" height="100%" fill="${colour}"/>`;

/** Text and lines one pixel wide, to be looked at. */
export function lettering({ z, column, row }) {
  const lines = [0.5, 64.5, 128.5, 192.5].map((at) => `M${at} 0V256M0 ${at}H256`).join('');
  const words = [40, 104, 168, 232].map(
    (y) => `<text x="8" y="${y}">Tile ${z}/${column}/${row}, Ross Ice Shelf 0123</text>`,
  );
  return `${fill('#eef')}<path d="${lines}" stroke="#36c"/><g font-family="sans-serif" font-size="13">${words.join('')}</g>`;
}

/** Draws a red dot, three pixels in radius, at a point of a grid's CRS. */
export function dotAt([x, y], levels) {
  return ({ z, column, row }) => {
    const { origin, resolution, size } = levels[z];
    const [cx, cy] = [(x - origin[0]) / resolution - column * size, (origin[1] - y) / resolution - row * size];
    return `<circle cx="${cx}" cy="${cy}" r="3" fill="red"/>`;
  };
}

/**
 * Serves /name/z/column/row as SVG, with no CORS header. A test sets `draw`, and `levels` if the tiles are not of 256
 * pixels, and reads `requests`. `draw` may take its time, or give nothing for a 404.
 */
export function useTileServer() {
  const tiles = {};
  let server;
  beforeAll(async () => {
    server = await listen(async ({ url }, response) => {
      const [, name, ...numbers] = url.split('/');
      const [z, column, row] = numbers.map((text) => parseFloat(text));
      const tile = { url, name, z, column, row };
      tiles.requests.push(tile);
      const size = tiles.levels?.[z]?.size ?? 256;
      const drawing = await tiles.draw(tile);
      if (drawing === undefined) return void response.writeHead(404).end();
      response
        .setHeader('Content-Type', 'image/svg+xml')
        .setHeader('Cache-Control', 'no-store')
        .end(`<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">${drawing}</svg>`);
    });
    tiles.url = server.url;
  });
  beforeEach(() => void Object.assign(tiles, { requests: [], levels: undefined, draw: () => fill('blue') }));
  afterAll(() => server.close());
  /** The values that a member has had in the requests, which are then forgotten. */
  tiles.take = (member) => [...new Set(tiles.requests.splice(0).map((tile) => tile[member]))].sort();
  return tiles;
}

export const isBlue = ({ red, green, blue }) => red < 3 && green < 3 && blue > 252;

export async function countPixels(page, isCounted) {
  return (await screenPixels(page)).filter(isCounted).length;
}

export const countNotBlue = (page) => countPixels(page, (pixel) => !isBlue(pixel));
