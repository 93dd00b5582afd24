import type { Feature, GeoJsonObject } from 'geojson';
import type { CRS, GeoJSONOptions, LatLngBounds, Layer, Map as LeafletMap, PathOptions, StyleFunction } from 'leaflet';
import { asCrs, type Crs } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { keepAsDefaultStyle, mapOf } from '../internals.js';
import { PREPARE_FOR } from '../bounds/layer-rectangle.js';
import { L } from '../leaflet.js';
import { planeOf } from '../crs/map-plane.js';
import { DataSet } from './data-set.js';
import { featuresOf, withoutCrs } from './members.js';
import { crsIfKnown, crsNameIn, mapCrsNamed } from './named-crs.js';
import type { Part } from './parts.js';
import { notDegrees, strayPosition, unknownName } from './warnings.js';

/** Options of `ProjectedGeoJson`, beside those of Leaflet's GeoJSON layer. */
export interface ProjectedGeoJsonOptions extends Omit<GeoJSONOptions, 'coordsToLatLng'> {
  /** The CRS that the data is in. By default what its `crs` member names, or else WGS 84 longitude and latitude. */
  dataCrs?: Crs | string;
  /** As for `transformGeoJson`. */
  tolerance?: number;
}

interface Contents {
  dataCrs: Crs | undefined;
  tolerance: number | undefined;
  /** By the name in their `crs` member, which is empty where there is none or `dataCrs` overrides it. */
  sets: Map<string, DataSet>;
  /** Names that are not built in, but may yet turn out to be a map's, with the features that cannot be drawn meanwhile. */
  doubts: Map<string, Feature[]>;
}

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const CONTENTS = Symbol('contents');
const SHOWN_ON = Symbol('shownOn');
const FOLLOW_CRS = Symbol('followCrs');
const ADD_FEATURES = Symbol('addFeatures');
const SHOW_ON = Symbol('showOn');
const SHOW_OR_HIDE = Symbol('showOrHide');
const HELD_BACK = Symbol('heldBack');
const VOICE_DOUBTS = Symbol('voiceDoubts');
const WARN = Symbol('warn');
/** The key of the method that reads a `crs` member's name, which the full entry overrides. */
export const READ_CRS = Symbol('readCrs');

/**
 * GeoJSON in any CRS. Its features exist at once, as in Leaflet's GeoJSON layer. On a map they are cut and clipped for
 * its CRS, and those that it cannot show are held back.
 */
export class ProjectedGeoJson extends L.GeoJSON {
  /** Why some data is not drawn, or may be in the wrong place. Each is also written to the console. */
  readonly warnings: string[] = [];
  private readonly [CONTENTS]: Readonly<Contents>;
  /** The id of the plane that the features were last shown or held back for. */
  private [SHOWN_ON]?: number;
  private readonly [FOLLOW_CRS] = () => {
    const crs = mapOf(this).options.crs!;
    if (planeOf(crs).id !== this[SHOWN_ON]) this[SHOW_ON](crs);
  };

  constructor(geojson?: GeoJsonObject | null, { dataCrs, tolerance, ...options }: ProjectedGeoJsonOptions = {}) {
    if (tolerance !== undefined && !(tolerance > 0))
      invalidArgument(`The tolerance is ${tolerance}; it must be more than 0`);
    super(undefined, options);
    // Frozen, so that Vue does not watch every vertex.
    this[CONTENTS] = Object.freeze({
      dataCrs: dataCrs === undefined ? undefined : asCrs(dataCrs),
      tolerance,
      sets: new Map(),
      doubts: new Map(),
    });
    if (geojson) this.addData(geojson);
  }

  override addData(geojson: GeoJsonObject): this {
    const features = featuresOf(geojson);
    const { dataCrs, tolerance, sets, doubts } = this[CONTENTS];
    const name = (!dataCrs && crsNameIn([geojson, features[0], features[0]?.geometry])) || '';
    if (!sets.has(name)) {
      const crs = name ? crsIfKnown(name, this[READ_CRS]) : (dataCrs ?? asCrs('CRS:84'));
      sets.set(name, new DataSet(crs ?? asCrs('CRS:84'), tolerance));
      if (!crs) doubts.set(name, []);
    }
    const [set, waiting] = [sets.get(name)!, doubts.get(name)];
    const stray = set.isInDegrees() && strayPosition(features);
    if (!stray) this[ADD_FEATURES](set, features);
    else if (waiting) doubts.set(name, waiting.concat(features));
    else this[WARN](notDegrees(stray));
    if (waiting && mapOf(this)) this[SHOW_ON](mapOf(this).options.crs!);
    return this;
  }

  override removeLayer(layer: Layer | number): this {
    const id = typeof layer === 'object' ? this.getLayerId(layer) : Number(layer);
    for (const set of this[CONTENTS].sets.values()) set.forget(id);
    return super.removeLayer(layer);
  }

  override clearLayers(): this {
    this[CONTENTS].sets.clear();
    this[CONTENTS].doubts.clear();
    return super.clearLayers();
  }

  override getLayers(): Layer[] {
    this[VOICE_DOUBTS]();
    return super.getLayers();
  }

  override getBounds(): LatLngBounds {
    this[VOICE_DOUBTS]();
    return super.getBounds();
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
    // vue-leaflet changes `options.crs` by itself, and then moves the map.
    map.on('crschange moveend', this[FOLLOW_CRS]);
    return super.onAdd(map);
  }

  override onRemove(map: LeafletMap): this {
    map.off('crschange moveend', this[FOLLOW_CRS]);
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

  private [ADD_FEATURES](set: DataSet, features: Feature[]): void {
    const { filter, onEachFeature } = this.options;
    set.settle(features);
    const made = features.map(withoutCrs).flatMap((feature) => {
      const built = !filter || filter(feature) ? set.build(feature, this.options) : undefined;
      if (!built) return [];
      keepAsDefaultStyle(Object.assign(built.layer, { feature }));
      this.resetStyle(built.layer);
      onEachFeature?.(feature, built.layer);
      return [built];
    });
    if (mapOf(this)) set.cutFor(mapOf(this).options.crs!);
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
    for (const [name, waiting] of this[CONTENTS].doubts) this[WARN](unknownName(name, waiting.length === 0));
  }

  private [WARN](message: string): void {
    if (this.warnings.includes(message)) return;
    this.warnings.push(message);
    console.warn(`prjkit: ${message}`);
  }
}
