import * as namespace from 'maplibre-gl';
import { CrsError } from '../../src/running.js';

/** As one object, so that a version which lacks an export still bundles, and can be refused in words. */
export const maplibre = (Reflect.get(namespace, 'default') ?? namespace) as typeof namespace;

export function checkVersion(): void {
  if (typeof maplibre.addProjection === 'function') return;
  const version = maplibre.getVersion?.() ?? 'an older one';
  throw new CrsError(
    'unsupported',
    `warpStyle needs MapLibre GL JS 6.15 or later, which has custom projections. This page has ${version}`,
  );
}
