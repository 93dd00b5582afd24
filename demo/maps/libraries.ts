// The map libraries. Each is loaded when it is first chosen.
import type { OpenMap } from './types.js';

export const LIBRARIES = {
  ol: { name: 'OpenLayers', load: () => import('./ol/map.js') },
  leaflet: { name: 'Leaflet', load: () => import('./leaflet/map.js') },
  maplibre: { name: 'MapLibre', load: () => import('./maplibre/map.js') },
} satisfies Record<string, { name: string; load(): Promise<{ openMap: OpenMap }> }>;

export type Library = keyof typeof LIBRARIES;

/** It needs no WebGL. */
export const FIRST_LIBRARY: Library = 'ol';

export const isLibrary = (name: string): name is Library => Object.hasOwn(LIBRARIES, name);
