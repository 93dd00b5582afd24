// Checks of what a caller hands to an adapter.
import { CrsError, type Extent } from '../../src/running.js';

export function invalidArgument(message: string): never {
  throw new CrsError('invalid-argument', message);
}

export function checkedExtent(extent: Readonly<Extent>): Extent {
  const isValid =
    extent?.length === 4 &&
    Array.from(extent).every(Number.isFinite) &&
    extent[0] <= extent[2] &&
    extent[1] <= extent[3];
  return isValid ? [...extent] : invalidArgument('An extent is four finite numbers: [minX, minY, maxX, maxY]');
}

export function checkTolerance(tolerance: number | undefined): void {
  if (tolerance !== undefined && !(tolerance > 0))
    invalidArgument(`The tolerance is ${tolerance}; it must be more than 0`);
}
