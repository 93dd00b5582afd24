import type { TableShift } from './known.js';
import type { DatumShift } from './types.js';

/** A shift as users see it. Its arrays are copies, since the table's serve every CRS. */
export function describeShift({ operations, toWgs84, accuracy, area }: TableShift): DatumShift {
  const operation = operations.map((code) => `EPSG:${code}`).join(' + ');
  return { source: 'table', toWgs84: [...toWgs84], accuracy, ...(operation && { operation, area: [...area] }) };
}
