import type { SourceTile } from '../../../src/warp/index.js';

export const subdomainFor = ({ column, row }: SourceTile, subdomains: string | string[] = 'abc') =>
  subdomains[Math.abs(column + row) % subdomains.length];

export const rowFromBottom = ({ level, row }: SourceTile) => level.matrixSize[1] - 1 - row;

/** Fills in `{TileMatrix}`, `{TileRow}` and `{TileCol}`, in any case, and leaves other placeholders alone. */
export function fillMatrixTemplate(template: string, tile: SourceTile): string {
  // A colon is safe in a path, and servers that match paths as text expect it there.
  const matrix = encodeURIComponent(tile.level.id).replaceAll('%3A', ':');
  return template
    .replace(/\{TileMatrix\}/gi, matrix)
    .replace(/\{TileRow\}/gi, String(tile.level.bottomUp ? rowFromBottom(tile) : tile.row))
    .replace(/\{TileCol\}/gi, String(tile.column));
}
