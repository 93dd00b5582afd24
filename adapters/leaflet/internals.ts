// Every use of a member that Leaflet keeps private. No other file names one, so a new Leaflet is checked against this
// file alone. "1.9" was read in 1.9.4 and "2" in 2.0.0-beta.5.
import type {
  Bounds,
  Circle,
  Control,
  Coords,
  Evented,
  GridLayer,
  LatLng,
  Layer,
  Map,
  Path,
  Point,
  Polyline,
  TileLayer,
} from 'leaflet';
import { L, type Vertices } from './leaflet.js';

/** An object with the private members that the caller relies on. */
const inside = <Members>(object: object) => object as Members;

/** Gives one object a method of its own in front of its class's. The stock method keeps `this`, which may be a Proxy. */
export function intercept<Input extends unknown[], Result>(
  target: object,
  name: string,
  replacement: (stock: (...input: Input) => Result, ...input: Input) => Result,
): void {
  const stock: (...input: Input) => Result = Reflect.get(target, name);
  Reflect.set(target, name, function (this: object, ...input: Input) {
    return replacement(stock.bind(this), ...input);
  });
}

/** Gives one object other methods, until the result is called. */
export function override(target: object, methods: Record<string, unknown>): () => void {
  const names = Object.keys(methods);
  const before = names.map((name) => Object.getOwnPropertyDescriptor(target, name));
  Object.assign(target, methods);
  return () =>
    names.forEach((name, k) =>
      before[k] ? Object.defineProperty(target, name, before[k]) : Reflect.deleteProperty(target, name),
    );
}

/** Makes one object's methods do nothing, until the result is called. */
function silence(target: object, names: string[]): () => void {
  return override(target, Object.fromEntries(names.map((name) => [name, () => target])));
}

// The map

/** The map that a layer, control or handler is on; nothing while it is on none. `_map`: 1.9 and 2. */
export function mapOf(member: object): Map {
  return inside<{ _map: Map }>(member)._map;
}

/** Whether the map has been given a centre and a zoom. `_loaded`: 1.9 and 2. */
export function hasView(map: Map): boolean {
  return Boolean(inside<{ _loaded?: boolean }>(map)._loaded);
}

/**
 * Ends every movement at once. `stop` lets an animated zoom run on, and in 1.9 lets one start that is due in the next frame.
 * `_animatingZoom`, `_onZoomTransitionEnd`, `_animateZoom`: 1.9 and 2.
 */
export function halt(map: Map): void {
  const zooming = inside<{ _animatingZoom?: boolean; _onZoomTransitionEnd(): void }>(map);
  if (zooming._animatingZoom) zooming._onZoomTransitionEnd();
  map.stop();
  // Only 1.9 has this function.
  if (!Object.hasOwn(map, '_animateZoom')) L.Util.requestAnimFrame?.(silence(map, ['_animateZoom']));
}

/**
 * Wraps the end of a box zoom, and tells the box's corners in the container, if the pointer has moved.
 * `_startPoint`, `_point`: 1.9 and 2. `_onMouseUp`: 1.9. `_onPointerUp`: 2.
 */
export function interceptBoxZoom(map: Map, around: (finish: () => void, corners?: [Point, Point]) => void): void {
  const handler = inside<{ _startPoint: Point; _point?: Point }>(map.boxZoom);
  const name = '_onMouseUp' in handler ? '_onMouseUp' : '_onPointerUp';
  intercept(handler, name, (finish: (event: Event) => void, event: Event) =>
    around(() => finish(event), handler._point && [handler._startPoint, handler._point]),
  );
}

/**
 * Lets `worldCopyJump` act only while `repeats` says so. `_wrapWorldCopy`: 2. `_draggable`, `_onPreDragWrap`,
 * `_onZoomEnd`: 1.9.
 */
export function limitWorldCopyJump(map: Map, repeats: () => boolean): void {
  if ('_wrapWorldCopy' in map) {
    const stay = (position?: Point) => position ?? L.DomUtil.getPosition(map.getPane('mapPane')!);
    return intercept(map, '_wrapWorldCopy', (jump: (position?: Point) => Point, position?: Point) =>
      repeats() ? jump(position) : stay(position),
    );
  }
  map.on('dragstart', () => {
    const handler = inside<{ _draggable: Evented; _onPreDragWrap(): void; _onZoomEnd(): void }>(map.dragging);
    if (!map.options.worldCopyJump || !handler._draggable) return;
    handler._draggable.off('predrag', handler._onPreDragWrap, handler);
    if (!repeats()) return;
    // It measures the world, which a change of CRS may have left at another width.
    handler._onZoomEnd();
    handler._draggable.on('predrag', handler._onPreDragWrap, handler);
  });
}

// Controls

/** A map keeps no list of its controls, but a scale bar listens to it. `_events`, with each listener's `ctx`: 1.9 and 2. */
export function listenersToMoves(map: Map): unknown[] {
  const { move = [], moveend = [] } = inside<{ _events?: Record<string, { ctx?: unknown }[]> }>(map)._events ?? {};
  return [...move, ...moveend].map(({ ctx }) => ctx);
}

/** Has a scale bar measure again. `_update`: 1.9 and 2. */
export function refreshScale(control: Control.Scale): void {
  inside<{ _update(): void }>(control)._update();
}

/** Lets `measure` correct the metres that a scale bar's greatest width stands for. `_updateScales`: 1.9 and 2. */
export function interceptScaleLength(control: Control.Scale, measure: (stockMetres: number) => number): void {
  intercept(control, '_updateScales', (show: (metres: number) => void, metres: number) => show(measure(metres)));
}

// Bounds

/** The key of the method that gives the corners of the box of degrees around some bounds. */
export const PLAIN_CORNERS = Symbol('plain corners');

const cornerField = (index: number) => ({
  enumerable: true,
  configurable: true,
  get(this: ComputedBounds) {
    return this[PLAIN_CORNERS]()[index];
  },
});

const CORNER_FIELDS = { _southWest: cornerField(0), _northEast: cornerField(1) };

/**
 * Bounds that work out their own sides. Plain bounds read two fields of any others that they are extended by, and those
 * fields are what JSON and a structured clone hold. `_southWest`, `_northEast`: 1.9 and 2.
 */
export class ComputedBounds extends L.LatLngBounds {
  constructor(corners: []) {
    super(corners);
    Object.defineProperties(this, CORNER_FIELDS);
  }

  /** @internal */
  [PLAIN_CORNERS](): [southWest: LatLng, northEast: LatLng] {
    return [new L.LatLng(this.getSouth(), this.getWest()), new L.LatLng(this.getNorth(), this.getEast())];
  }
}

// Shapes

/** The zoom and the pixel origin that a shape is drawn for. `_renderer`: 1.9 and 2. `_pathZoom`, `_pathOrigin`: 2. */
export function drawingFrameOf(shape: Path): { zoom: number; origin: Point } {
  const map = mapOf(shape);
  const renderer = inside<{ _renderer: { _pathZoom?: number; _pathOrigin?: Point } }>(shape)._renderer;
  return { zoom: renderer._pathZoom ?? map.getZoom(), origin: renderer._pathOrigin ?? map.getPixelOrigin() };
}

/** Wraps the step in which a line or polygon finds its pixels, at each zoom. `_project`: 1.9 and 2. */
export function interceptLinePixels(shape: Polyline, around: (findPixels: () => void) => void): void {
  intercept(shape, '_project', around);
}

/** Runs `job` while a shape has other vertices than its own. `_latlngs`: 1.9 and 2. */
export function withVertices<Result>(shape: Polyline, rings: LatLng[][], job: () => Result): Result {
  const holder = inside<{ _latlngs: unknown }>(shape);
  const own = holder._latlngs;
  holder._latlngs = rings;
  try {
    return job();
  } finally {
    holder._latlngs = own;
  }
}

/**
 * As `setLatLngs`, but draws nothing, and keeps the shape's outer array, which leaflet-draw holds from the start.
 * `_setLatLngs`, `_latlngs`: 1.9 and 2.
 */
export function replaceVertices(shape: Polyline, vertices: Vertices): void {
  const holder = inside<{ _latlngs: unknown[]; _setLatLngs(vertices: Vertices): void }>(shape);
  const outer = holder._latlngs;
  holder._setLatLngs(vertices);
  outer.length = 0;
  for (const inner of holder._latlngs) outer.push(inner);
  holder._latlngs = outer;
}

/** A marker's own place, while leaflet.markercluster has it fanned out from a cluster. `_preSpiderfyLatlng`: the plugin's. */
export function placeBeforeFanning(marker: Layer): LatLng | undefined {
  return inside<{ _preSpiderfyLatlng?: LatLng }>(marker)._preSpiderfyLatlng;
}

/** Marks a layer's present options as those that `GeoJSON.resetStyle` goes back to. `defaultOptions`: 1.9 and 2. */
export function keepAsDefaultStyle(layer: Layer): void {
  inside<{ defaultOptions: object }>(layer).defaultOptions = layer.options;
}

/**
 * Lets `measure` give a circle's centre and two radii in pixels, or nothing to leave them to Leaflet.
 * `_project`, `_point`, `_updateBounds`: 1.9 and 2. `_mRadius`, `_radius`, `_radiusY`: 1.9. `_pxRadius`, `_pxRadiusY`: 2.
 */
export function interceptCirclePixels(
  circle: Circle,
  measure: () => { centre: Point; radii: Point } | undefined,
): void {
  intercept(circle, '_project', (project: () => void) => {
    const pixels = measure();
    if (!pixels) return project();
    const { x, y } = pixels.radii;
    const radii = '_mRadius' in circle ? { _radius: x, _radiusY: y } : { _pxRadius: x, _pxRadiusY: y };
    Object.assign(circle, { _point: pixels.centre }, radii);
    inside<{ _updateBounds(): void }>(circle)._updateBounds();
  });
}

// Tiles

/** Keeps a layer from laying out or loading tiles, until the result is called. `_setView`, `_update`: 1.9 and 2. */
export function pauseTiles(layer: GridLayer): () => void {
  return silence(layer, ['_setView', '_update']);
}

/** Puts `decide` in front of the test of whether a tile is loaded. `_isValidTile`: 1.9 and 2. */
export function interceptTileFilter(
  layer: GridLayer,
  decide: (stock: (coords: Coords) => boolean, coords: Coords) => boolean,
): void {
  intercept(layer, '_isValidTile', decide);
}

/** A tile's coordinates in the first copy of a world that repeats. `_wrapCoords`: 1.9 and 2. */
export function wrappedCoords(layer: GridLayer, coords: Coords): Coords {
  return inside<{ _wrapCoords(coords: Coords): Coords }>(layer)._wrapCoords(coords);
}

/** The zoom whose tiles a layer shows now. `_tileZoom`: 1.9 and 2. */
export function tileZoomOf(layer: GridLayer): number | undefined {
  return inside<{ _tileZoom?: number }>(layer)._tileZoom;
}

/**
 * Keeps a layer from adding and removing tiles as its map moves, until the result is called. Call it before the layer
 * joins the map. `_setView`, `_update`, `_invalidateAll`, `_pruneTiles`: 1.9 and 2.
 */
export function takeOverTiles(layer: GridLayer): () => void {
  return silence(layer, ['_setView', '_update', '_invalidateAll', '_pruneTiles']);
}

/** Readies a layer to make the tiles of a zoom. `_tileZoom`, `_updateLevels`, `_resetGrid`: 1.9 and 2. */
export function setTileZoom(layer: GridLayer, zoom: number): void {
  const grid = inside<{ _tileZoom: number; _updateLevels(): void; _resetGrid(): void }>(layer);
  grid._tileZoom = zoom;
  grid._updateLevels();
  grid._resetGrid();
}

/**
 * Has a layer make a tile, with its usual events, unless it has none there.
 * `_isValidTile`, `_loading`, `_addTile`, `_level`, `_tiles`, `_tileCoordsToKey`: 1.9 and 2.
 */
export function addTile(layer: GridLayer, coords: Coords): HTMLElement | undefined {
  const grid = inside<{
    _loading?: boolean;
    _level: { el: HTMLElement };
    _tiles: Record<string, { el: HTMLElement } | undefined>;
    _isValidTile(coords: Coords): boolean;
    _addTile(coords: Coords, container: HTMLElement): void;
    _tileCoordsToKey(coords: Coords): string;
  }>(layer);
  if (!grid._isValidTile(coords)) return undefined;
  if (!grid._loading) {
    grid._loading = true;
    layer.fire('loading');
  }
  grid._addTile(coords, grid._level.el);
  return grid._tiles[grid._tileCoordsToKey(coords)]?.el;
}

/** Takes one tile off a layer. `_removeTile`, `_tileCoordsToKey`: 1.9 and 2. */
export function removeTile(layer: GridLayer, coords: Coords): void {
  const tiles = inside<{ _removeTile(key: string): void; _tileCoordsToKey(coords: Coords): string }>(layer);
  tiles._removeTile(tiles._tileCoordsToKey(coords));
}

/** The template that a tile layer was made with, or last given by `setUrl`. `_url`: 1.9 and 2. */
export function urlTemplateOf(layer: TileLayer): string {
  return inside<{ _url: string }>(layer)._url;
}

/**
 * A tile layer that lays out its own tiles, in the pixels of the zoom that it shows.
 * `_getTilePos`, `_level`, `_pxBoundsToTileRange`, `_isValidTile`: 1.9 and 2.
 */
export abstract class SelfPlacedTileLayer extends L.TileLayer {
  /** A tile's top left corner. */
  protected abstract tileCorner(coords: Coords): Point;
  /** The first and last column and row that cover some pixels. */
  protected abstract tilesCovering(pixels: Bounds): Bounds;
  protected abstract hasTile(coords: Coords): boolean;

  /** @internal */
  _getTilePos(coords: Coords): Point {
    return this.tileCorner(coords).subtract(inside<{ _level: { origin: Point } }>(this)._level.origin);
  }

  /** @internal */
  _pxBoundsToTileRange(pixels: Bounds): Bounds {
    return this.tilesCovering(pixels);
  }

  /** @internal */
  _isValidTile(coords: Coords): boolean {
    return this.hasTile(coords);
  }
}
