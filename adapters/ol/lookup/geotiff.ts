// OpenLayers' GeoTIFF source reads only a code from a file's keys, and takes a projection that is spelt out in them for
// the geographic CRS beneath it. It has no hook for that but its methods, so this replaces two of them, on the class
// that the program hands over.
import type { Projection } from 'ol/proj.js';

/** The class `ol/source/GeoTIFF`, described so that its module and geotiff.js need not be imported. */
export type GeoTiffClass = abstract new (...options: never[]) => { determineProjection(sources: never): unknown };

/** For each file, its image and its overviews. */
type Files = { getGeoKeys(): Record<string, unknown> | null }[][];

/** `configure_`, `error_` and `viewRejector` are not promised. They are the same from 9.2.4 to 10.11. */
interface Source {
  projection: Projection | null;
  error_: unknown;
  viewRejector?(error: unknown): void;
  setState(state: 'error'): void;
  configure_(files: Files): unknown;
  determineProjection(files: Files): unknown;
}

const CRS_KEYS = ['ProjectedCSTypeGeoKey', 'ProjectionGeoKey', 'GeographicTypeGeoKey', 'PCSCitationGeoKey'];
const IS_READING = Symbol('reads GeoTIFF keys');

function keysOf([images]: Files): object | undefined {
  return images.map((image) => image.getGeoKeys()).find((keys) => CRS_KEYS.some((name) => keys?.[name])) ?? undefined;
}

export function readGeoKeysWith(GeoTIFF: GeoTiffClass, projectionOf: (keys: object) => Promise<Projection>): void {
  const prototype: Source = GeoTIFF.prototype;
  if (IS_READING in prototype) return;
  const { configure_: configure, determineProjection } = prototype;
  const found = new WeakMap<Files, Projection>();

  Object.assign(prototype, {
    [IS_READING]: true,

    // Older versions do not wait for `determineProjection`, and none reports its failure, so the reading is done here.
    async configure_(this: Source, files: Files) {
      const keys = this.projection ? undefined : keysOf(files);
      try {
        if (keys) found.set(files, await projectionOf(keys));
        await configure.call(this, files);
      } catch (error) {
        console.error(error);
        this.error_ = error;
        this.setState('error');
        this.viewRejector?.(error);
      }
    },

    determineProjection(this: Source, files: Files) {
      if (!found.has(files)) return determineProjection.call(this, files);
      this.projection = found.get(files)!;
    },
  });
}
