import type { Feature, FeatureCollection, GeoJsonObject } from 'geojson';
import type { CRS, GeoJSONOptions, LatLngBounds, Layer, Map as LeafletMap, PathOptions, StyleFunction } from 'leaflet';
import { asCrs, type Crs } from '../../../src/running.js';
import { checkTolerance } from '../../shared/arguments.js';
import { featuresOf, withoutCrs } from '../../shared/features/members.js';
import { crsIfKnown, crsNameIn, READ_CRS } from '../../shared/features/named-crs.js';
import type { DataGeoJson } from '../../shared/features/types.js';
import { notDegrees, strayPosition, unknownName, warnOnce } from '../../shared/features/warnings.js';
import { keepAsDefaultStyle, mapOf } from '../internals.js';
import { PREPARE_FOR } from '../bounds/layer-rectangle.js';
import { L } from '../leaflet.js';
import { planeOf } from '../crs/map-plane.js';
import { DataSet } from './data-set.js';
import { mapCrsNamed } from './named-crs.js';
import type { Part } from './parts.js';
import { boundsAcrossSeam } from './repeats.js';
import { keepRow, rowOf, savedData, savingSet, type Contents } from './save.js';

export { READ_CRS };

/** Options of `ProjectedGeoJson`, beside those of Leaflet's GeoJSON layer. */
export interface ProjectedGeoJsonOptions extends Omit<GeoJSONOptions, 'coordsToLatLng'> {
  /** The CRS that the data is in. By default what its `crs` member names, or else WGS 84 longitude and latitude. */
  dataCrs?: Crs | string;
  /** As for `transformGeoJson`. */
  tolerance?: number;
}

const OWNER = 'ProjectedGeoJson';

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const HELD = Symbol('held');
const CONTENTS = Symbol('contents');
const MEMBERS = Symbol('members');
const SHOWN_ON = Symbol('shownOn');
const FOLLOW_MAP = Symbol('followMap');
const ADD_FEATURES = Symbol('addFeatures');
const SHOW_ON = Symbol('showOn');
const SHOW_OR_HIDE = Symbol('showOrHide');
const HELD_BACK = Symbol('heldBack');
const VOICE_DOUBTS = Symbol('voiceDoubts');

/**
 * GeoJSON in any CRS. Its features exist at once, as in Leaflet's GeoJSON layer. On a map they are cut and clipped for
 * its CRS, and those that it cannot show are held back.
 */
export class ProjectedGeoJson extends L.GeoJSON {
  /** Why some data is not drawn, or may be in the wrong place. Each is also written to the console. */
  declare readonly warnings: string[];
  declare private [HELD]?: Readonly<Contents>;
  /** The id of the plane that the features were last shown or held back for. */
  declare private [SHOWN_ON]?: number;

  constructor(geojson?: GeoJsonObject | null, { dataCrs, tolerance, ...options }: ProjectedGeoJsonOptions = {}) {
    checkTolerance(tolerance);
    super(undefined, options);
    const crs = dataCrs === undefined ? undefined : asCrs(dataCrs);
    this[HELD] = Object.freeze({ ...this[CONTENTS], dataCrs: crs, tolerance });
    if (geojson) this.addData(geojson);
  }

  /** The CRS that `toDataGeoJson` gives, with the datum shift that the data is drawn by. */
  getDataCrs(): Crs {
    return savingSet(this[CONTENTS], this[MEMBERS]()).crs;
  }

  /**
   * The features in the data's own CRS, for saving, with those that were added, edited or held back. A vertex that was not
   * touched has the very numbers that it came with.
   */
  toDataGeoJson(): FeatureCollection & Pick<DataGeoJson, 'crs'> {
    return savedData(this[CONTENTS], this[MEMBERS](), mapOf(this)?.options.crs) as FeatureCollection;
  }

  override addData(geojson: GeoJsonObject): this {
    const features = featuresOf(geojson) as Feature[];
    const { dataCrs, tolerance, sets, doubts, warn } = this[CONTENTS];
    const name = crsNameIn(geojson, features, Boolean(dataCrs), warn) ?? '';
    if (!sets.has(name)) {
      const crs = name ? crsIfKnown(name, this[READ_CRS]) : (dataCrs ?? asCrs('CRS:84'));
      sets.set(name, new DataSet(crs ?? asCrs('CRS:84'), tolerance, warn));
      if (!crs) doubts.set(name, []);
    }
    const [set, waiting] = [sets.get(name)!, doubts.get(name)];
    const stray = set.crs.kind === 'geographic' && strayPosition(features);
    if (!stray) this[ADD_FEATURES](set, features);
    else if (waiting) doubts.set(name, waiting.concat(features));
    else warn(notDegrees(stray, OWNER));
    if (waiting && mapOf(this)) this[SHOW_ON](mapOf(this).options.crs!);
    return this;
  }

  override addLayer(layer: Layer): this {
    // An editor takes a feature out to delete it, and puts it back to undo that.
    const row = rowOf(layer);
    row?.set.remember(this.getLayerId(layer), row.parts);
    return super.addLayer(layer);
  }

  override removeLayer(layer: Layer | number): this {
    const id = typeof layer === 'object' ? this.getLayerId(layer) : Number(layer);
    for (const set of this[CONTENTS].sets.values()) set.forget(id);
    return super.removeLayer(layer);
  }

  override clearLayers(): this {
    this[CONTENTS].sets.clear();
    this[CONTENTS].doubts.clear();
    this[CONTENTS].undrawn.length = 0;
    return super.clearLayers();
  }

  override getLayers(): Layer[] {
    this[VOICE_DOUBTS]();
    return super.getLayers();
  }

  override getBounds(): LatLngBounds {
    this[VOICE_DOUBTS]();
    const bounds = super.getBounds();
    return this[SHOWN_ON] ? bounds : boundsAcrossSeam(bounds, super.getLayers());
  }

  override setStyle(style: PathOptions | StyleFunction): this {
    for (const layer of this[HELD_BACK]()) layer.setStyle?.(typeof style === 'function' ? style(layer.feature) : style);
    return super.setStyle(style);
  }

  override resetStyle(layer?: Layer): this {
    if (!layer) for (const hidden of this[HELD_BACK]()) super.resetStyle(hidden);
    return super.resetStyle(layer);
  }

  override beforeAdd(map: LeafletMap): this {
    this[SHOW_ON](map.options.crs!);
    return this;
  }

  override onAdd(map: LeafletMap): this {
    // The CRS may have changed while the map had no view.
    this[SHOW_ON](map.options.crs!);
    this[FOLLOW_MAP]();
    // vue-leaflet changes `options.crs` by itself, and then moves the map.
    map.on('crschange moveend', this[FOLLOW_MAP], this);
    return super.onAdd(map);
  }

  override onRemove(map: LeafletMap): this {
    map.off('crschange moveend', this[FOLLOW_MAP], this);
    return super.onRemove(map);
  }

  /** @internal */
  [READ_CRS](name: string): Crs {
    return asCrs(name);
  }

  /** @internal */
  [PREPARE_FOR](crs: CRS): void {
    if (!mapOf(this)) this[SHOW_ON](crs);
  }

  /** Made on first use, since a plugin's init hook calls our methods before a subclass has fields. */
  private get [CONTENTS](): Readonly<Contents> {
    if (!this[HELD]) {
      const warn = (message: string) => warnOnce(this.warnings, message);
      // Frozen, so that Vue does not watch every vertex.
      this[HELD] = Object.freeze({ sets: new Map(), doubts: new Map(), undrawn: [], warn });
      Object.assign(this, { warnings: [] });
    }
    return this[HELD];
  }

  private [MEMBERS](): Layer[] {
    return [...super.getLayers(), ...this[HELD_BACK]()];
  }

  private [FOLLOW_MAP](): void {
    const map = mapOf(this);
    if (planeOf(map.options.crs!).id !== this[SHOWN_ON]) this[SHOW_ON](map.options.crs!);
    for (const set of this[CONTENTS].sets.values()) set.follow(map.getCenter().lng);
  }

  private [ADD_FEATURES](set: DataSet, features: Feature[]): void {
    const { filter, onEachFeature } = this.options;
    set.settle(features);
    const made = features.map(withoutCrs).flatMap((feature) => {
      if (feature.geometry && filter && !filter(feature)) return [];
      const built = feature.geometry && set.build(feature, this.options);
      keepRow(this[CONTENTS], set, feature, built);
      if (!built) return [];
      keepAsDefaultStyle(Object.assign(built.layer, { feature }));
      this.resetStyle(built.layer);
      onEachFeature?.(feature, built.layer);
      return [built];
    });
    if (mapOf(this)) {
      set.cutFor(mapOf(this).options.crs!);
      set.follow(mapOf(this).getCenter().lng);
    }
    for (const { layer, parts } of made) {
      this.addLayer(layer);
      for (const part of parts) this[SHOW_OR_HIDE](part);
    }
  }

  private [SHOW_ON](crs: CRS): void {
    this[SHOWN_ON] = planeOf(crs).id;
    const { sets, doubts } = this[CONTENTS];
    for (const [name, waiting] of doubts) {
      const mapCrs = mapCrsNamed(name, crs);
      if (!mapCrs) continue;
      doubts.delete(name);
      sets.get(name)!.useCrs(mapCrs);
      this[ADD_FEATURES](sets.get(name)!, waiting);
    }
    this[VOICE_DOUBTS]();
    for (const set of sets.values()) {
      set.cutFor(crs);
      for (const part of set.parts()) this[SHOW_OR_HIDE](part);
    }
  }

  /** A marker that is off the map, or the tooltip of such a shape, would be drawn at its edge. */
  private [SHOW_OR_HIDE](part: Part): void {
    const { layer, group } = part;
    if (part.isOff && (group ?? this).hasLayer(layer)) {
      part.isHidden = true;
      if (group) group.removeLayer(layer);
      else super.removeLayer(layer);
    } else if (!part.isOff && part.isHidden) {
      part.isHidden = false;
      (group ?? this).addLayer(layer);
    }
  }

  private [HELD_BACK](): (Layer & { feature?: Feature; setStyle?(style: PathOptions): unknown })[] {
    const parts = [...this[CONTENTS].sets.values()].flatMap((set) => set.parts());
    return parts.filter(({ isHidden, group }) => isHidden && !group).map(({ layer }) => layer);
  }

  private [VOICE_DOUBTS](): void {
    const { doubts, warn } = this[CONTENTS];
    for (const [name, waiting] of doubts) warn(unknownName(name, waiting.length === 0, OWNER));
  }
}
