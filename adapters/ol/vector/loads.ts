// Runs a loader in the data's CRS, while the loading strategy goes on in the view's, and tells its features from others.
import type { default as Feature, FeatureLike } from 'ol/Feature.js';
import type { FeatureLoader } from 'ol/featureloader.js';
import type { Projection } from 'ol/proj.js';
import { createTransform, type Crs, type Extent } from '../../../src/running.js';
import { boxAround } from '../../shared/extents.js';
import { isWithinUserEvent } from '../callers/vector-source.js';
import { crsOf } from '../registry/crs-of.js';

export interface LoadsHost {
  /** The projection in which a loader is to work. */
  dataProjection(): Projection;
  /** Takes features in the data's CRS. */
  adopt(features: FeatureLike[]): void;
  /** Takes a feature that was thought to be a loader's for one in the coordinates of `crs` after all. */
  disown(feature: Feature, crs: Crs): void;
}

export class Loads {
  /** The boxes of the view that have been loaded, by the box that the loader was given for each. */
  readonly boxes = new Map<string, number[]>();
  private running = 0;
  /** The features that were added while a loader ran, and that none has listed as its own, with the CRS of the view then. */
  private readonly unlisted = new Map<FeatureLike, Crs>();
  private areAllListed = true;

  constructor(private readonly host: LoadsHost) {}

  /** Whether features that are being added are a loader's. Those that turn out not to be are handed back at its end. */
  claims(features: FeatureLike[], viewCrs: Crs): boolean {
    if (!this.running || isWithinUserEvent()) return false;
    for (const feature of features) this.unlisted.set(feature, viewCrs);
    return true;
  }

  /** `addsByItself` is for a loader of the program's own, which adds features that have not been through the source. */
  wrap(loader: FeatureLoader, addsByItself: boolean): FeatureLoader {
    const load = (source: unknown, ...[extent, resolution, view, success, failure]: Parameters<FeatureLoader>) => {
      const projection = this.host.dataProjection();
      const transform = createTransform(crsOf(view), crsOf(projection));
      const isFinite = extent.every(Number.isFinite);
      const box = isFinite ? boxAround(extent as Extent, transform) : extent;
      if (isFinite) this.boxes.set((box ?? extent).join(), [...extent]);
      if (!box) return success?.([]);
      const end = addsByItself ? this.begin() : () => {};
      const inDataUnits = (resolution * transform.source.metresPerUnit) / transform.target.metresPerUnit;
      const succeed = (features: FeatureLike[]) => {
        end(features);
        success?.(features);
      };
      const fail = () => {
        end();
        failure?.();
      };
      const result = loader.call(source, box, inDataUnits, projection, succeed, fail);
      // This comes before OpenLayers' own listener, which adds them.
      if (result) result.then?.(end, () => end());
      return result;
    };
    function wrapped(this: unknown, ...input: Parameters<FeatureLoader>) {
      return load(this, ...input);
    }
    // OpenLayers waits for a loader only if it takes `success`.
    return Object.defineProperty(wrapped, 'length', { value: loader.length });
  }

  /** Gives the function that ends the load, with the features that the loader says it has loaded. */
  private begin(): (features?: FeatureLike[]) => void {
    let hasEnded = false;
    this.running++;
    return (features) => {
      const isList = Array.isArray(features) && features.length > 0;
      if (isList) this.host.adopt(features);
      if (hasEnded) return;
      hasEnded = true;
      if (isList) for (const feature of features) this.unlisted.delete(feature);
      else this.areAllListed = false;
      // Some loaders report first, and add afterwards.
      queueMicrotask(() => --this.running || this.handBack());
    };
  }

  private handBack(): void {
    if (this.areAllListed) for (const [feature, crs] of this.unlisted) this.host.disown(feature as Feature, crs);
    this.unlisted.clear();
    this.areAllListed = true;
  }
}
