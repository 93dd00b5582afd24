import type { SourceTile } from '../../../src/warp/index.js';
import { warnOnce } from '../../shared/warn-once.js';
import { screenDensity } from '../../shared/warp/screen.js';

/** A layer's options. Any other than these may stand for a placeholder of its name. */
interface UrlOptions {
  tms?: boolean;
  subdomains?: string | string[];
}

const rowFromBottom = ({ level, row }: SourceTile) => level.matrixSize[1] - 1 - row;

/** Fills in `{TileMatrix}`, `{TileRow}` and `{TileCol}`, in any case, and leaves other placeholders alone. */
function fillMatrixTemplate(template: string, tile: SourceTile): string {
  // A colon is safe in a path, and servers that match paths as text expect it there.
  const matrix = encodeURIComponent(tile.level.id).replaceAll('%3A', ':');
  return template
    .replace(/\{TileMatrix\}/gi, matrix)
    .replace(/\{TileRow\}/gi, String(tile.level.bottomUp ? rowFromBottom(tile) : tile.row))
    .replace(/\{TileCol\}/gi, String(tile.column));
}

/** Fills in the placeholders of a WMTS, and those of a Leaflet tile layer. `zoom` counts the levels of the grid. */
export function tileUrl(template: string, tile: SourceTile, zoom: number, options: UrlOptions): string {
  const { tms, subdomains = 'abc' } = options;
  const position = {
    s: subdomains[Math.abs(tile.column + tile.row) % subdomains.length],
    z: zoom,
    x: tile.column,
    y: tms || tile.level.bottomUp ? rowFromBottom(tile) : tile.row,
    '-y': rowFromBottom(tile),
  };
  const values: Record<string, unknown> = { r: screenDensity() > 1 ? '@2x' : '', ...options, ...position };
  return fillMatrixTemplate(template, tile).replace(/\{ *([\w -]+?) *\}/g, (placeholder, name: string) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value !== undefined) return String(typeof value === 'function' ? value(values) : value);
    warnOnce(`a tile's URL is sent with ${placeholder} in it. Give the layer an option of that name to fill it in.`);
    return placeholder;
  });
}
