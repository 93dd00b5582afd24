import type { default as Feature, FeatureLike } from 'ol/Feature.js';
import { xhr, type FeatureLoader, type FeatureUrlFunction } from 'ol/featureloader.js';
import { get, getUserProjection, type Projection, type ProjectionLike } from 'ol/proj.js';
import VectorSource, { type Options } from 'ol/source/Vector.js';
import { asCrs, type Crs } from '../../../src/running.js';
import { checkTolerance } from '../../shared/arguments.js';
import { READ_CRS } from '../../shared/features/named-crs.js';
import type { DataGeoJson } from '../../shared/features/types.js';
import { warnOnce } from '../../shared/features/warnings.js';
import { viewBehind } from '../callers/boxes.js';
import { takeProjectionRead } from '../callers/vector-source.js';
import { crsOf, familyOf } from '../registry/crs-of.js';
import { Contents } from './contents.js';
import { editable, type Format } from './documents.js';
import { Loads } from './loads.js';
import { originalOf, setSharedIdsAside, show } from './originals.js';

export { READ_CRS };

/** Options of `ProjectedVectorSource`, beside those of OpenLayers' vector source. */
export interface ProjectedVectorSourceOptions extends Omit<Options<Feature>, 'format'> {
  /** Any format, such as `new GeoJSON()`. */
  format?: Options<FeatureLike>['format'];
  /** The CRS that the data is in. By default what the data or its format names, or else WGS 84 longitude and latitude. */
  dataCrs?: Crs | string;
  /** The view's. Without it, features have no geometry until a map first draws the source. */
  projection?: ProjectionLike;
  /** As for `transformGeoJson`. */
  tolerance?: number;
}

interface State {
  contents: Contents;
  loads: Loads;
  /** The view's code, and the others that the source has been drawn again for since. */
  hints: Set<string | undefined>;
}

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const STATE = Symbol('state');
const TAKEN = Symbol('taken');
const USE_VIEW = Symbol('useView');
const LOAD_FROM = Symbol('loadFrom');

/**
 * Features in any CRS, cut and curved for the view that shows them. Whatever is loaded, or given as `features` or to
 * `addData`, is in the data's CRS. `addFeature` and the features' geometries are in the view's, as in any source.
 */
export class ProjectedVectorSource extends VectorSource<Feature> {
  /** Why some data is not drawn, or may be in the wrong place. Each is also written to the console. */
  readonly warnings: string[] = [];
  /** A function, so that Vue does not watch every vertex. */
  private readonly [STATE]: () => State;

  constructor({ dataCrs, projection, tolerance, ...options }: ProjectedVectorSourceOptions = {}) {
    checkTolerance(tolerance);
    if (projection) crsOf(projection);
    const { features, format, loader, url } = options;
    const given = Array.isArray(features) ? setSharedIdsAside(features.map(editable)) : features;
    super({ ...options, features: given } as Options<Feature>);
    const contents = new Contents({
      dataCrs: dataCrs === undefined ? undefined : asCrs(dataCrs),
      tolerance,
      format,
      readCrs: this[READ_CRS],
      warn: (message) => warnOnce(this.warnings, message),
    });
    const loads = new Loads({
      dataProjection: () => contents.dataProjection(),
      adopt: (loaded) => contents.adopt(loaded),
      disown: (feature, crs) =>
        show([feature], [{ geometry: originalOf(feature)!.geometry, in: { crs } }], contents.stage),
    });
    const state = { contents, loads, hints: new Set<string>() };
    this[STATE] = () => state;
    contents.adopt(this.getFeatures());
    if (projection) this[USE_VIEW](get(projection)!);
    if (loader) this.setLoader(loader as FeatureLoader);
    else if (url !== undefined) this[LOAD_FROM](url);
  }

  /** Adds data in its own CRS: GeoJSON, a document that the source's format reads, or a list of OpenLayers' features. */
  addData(data: object | string): Feature[] {
    const features = this[STATE]().contents.read(data);
    super.addFeatures(features);
    return features;
  }

  /** The CRS that `toDataGeoJson` gives, with the datum shift that the data is drawn by. */
  getDataCrs(): Crs {
    return this[STATE]().contents.savingSet(this.getFeatures()).crs;
  }

  /**
   * The features in the data's own CRS, for saving, with those that were added, edited or are off the map. A vertex that
   * was not touched has the very numbers that it came with.
   */
  toDataGeoJson(): DataGeoJson {
    return this[STATE]().contents.save(this.getFeatures());
  }

  override addFeature(feature: Feature): void {
    super.addFeature(this[TAKEN]([feature])[0]);
  }

  override addFeatures(features: Feature[]): void {
    super.addFeatures(this[TAKEN](features));
  }

  override clear(fast?: boolean): void {
    super.clear(fast);
    this[STATE]().contents.clear();
  }

  override setLoader(loader: FeatureLoader): void {
    super.setLoader(this[STATE]().loads.wrap(loader, true));
  }

  override setUrl(url: string | FeatureUrlFunction): void {
    super.setUrl(url);
    this[LOAD_FROM](url);
  }

  override loadFeatures(extent: number[], resolution: number, projection: Projection): void {
    if (!familyOf(projection)) {
      const message = `Nothing is drawn in ${projection.getCode()}, which does not come from registerProjection.`;
      return warnOnce(this.warnings, message);
    }
    this[USE_VIEW](get(getUserProjection() ? viewBehind(extent) : undefined) ?? projection);
    super.loadFeatures(extent, resolution, projection);
  }

  /** Also takes the box that a loader was given. */
  override removeLoadedExtent(extent: number[]): void {
    const { boxes } = this[STATE]().loads;
    super.removeLoadedExtent(boxes.get(extent.join()) ?? extent);
    boxes.delete(extent.join());
  }

  override getWrapX(): boolean | undefined {
    const [code, { hints }] = [takeProjectionRead(), this[STATE]()];
    if (hints.size && hints.size < hints.add(code).size) this.changed();
    return super.getWrapX();
  }

  /** @internal */
  [READ_CRS](name: string): Crs {
    return asCrs(name);
  }

  /** Features that are being added, cut for the view unless they were made in its coordinates. */
  private [TAKEN](given: FeatureLike[]): Feature[] {
    const { contents, loads } = this[STATE]();
    const features = given.map(editable);
    const fresh = features.filter((feature) => !originalOf(feature));
    if (contents.stage && loads.claims(fresh, contents.stage.crs)) contents.adopt(fresh);
    contents.update(features);
    return features;
  }

  private [USE_VIEW](view: Projection): void {
    const state = this[STATE]();
    if (!state.contents.useView(view, () => this.getFeatures())) return;
    state.hints = new Set([view.getCode()]);
    // They are boxes of the view before.
    for (const box of state.loads.boxes.values()) super.removeLoadedExtent(box);
    state.loads.boxes.clear();
  }

  private [LOAD_FROM](url: string | FeatureUrlFunction): void {
    const { contents, loads } = this[STATE]();
    let cause = 'The request failed.';
    // OpenLayers' own request, with a format that hands the document to the source, and notes why if that fails.
    const format = {
      getType: () => this.getFormat()!.getType(),
      readProjection: () => undefined,
      readFeatures(document: unknown) {
        try {
          return contents.read(document);
        } catch (error) {
          cause = (error as Error).message;
          throw error;
        }
      },
    };
    const request = xhr(url, format as unknown as Format);
    const loader: FeatureLoader = (extent, resolution, projection, success, failure) =>
      request.call(this, extent, resolution, projection, success, () => {
        warnOnce(this.warnings, `The data was not loaded. ${cause}`);
        failure?.();
      });
    super.setLoader(loads.wrap(loader, false));
  }
}
