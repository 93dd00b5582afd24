// Has a grid layer make tiles on request. It lives on a map of its own CRS that is never shown, so that its own code,
// which may ask that map anything, runs as it always does.
import type { Coords, CRS, GridLayer, Map, TileErrorEvent, TileEvent, TileLayerOptions } from 'leaflet';
import { keyOf, LAST_ZOOM, type LibraryLevel, type SourceTile } from '../../../src/warp/index.js';
import { warnOnce } from '../../shared/warn-once.js';
import { PictureCache, type Claim } from '../../shared/warp/cache.js';
import { addTile, removeTile, setTileZoom, takeOverTiles } from '../internals.js';
import { L } from '../leaflet.js';
import { markAsPlaced } from '../tiles/misplaced.js';
import { watchCanvas } from './watch-canvas.js';

type Image = HTMLImageElement | HTMLCanvasElement;

interface Request {
  tile: SourceTile;
  element: HTMLElement;
  signal: AbortSignal;
  /** Dropped once it has been called. */
  settle?: (image: Image | undefined) => void;
  /** The URL of the image that was last passed on. */
  loadedFrom?: string;
}

interface Listeners {
  /** The picture of a tile has changed since it loaded. */
  onChange(tile: SourceTile): void;
  /** The layer has thrown its tiles away, as `redraw` and `setUrl` make it. */
  onReset(): void;
  onError(event: TileErrorEvent): void;
  /** Someone has called the layer's own `remove`. */
  onRemove(): void;
}

const nameOf = ({ x, y, z }: Coords) => `${z}/${x}/${y}`;

function imageOf(element: HTMLElement): Image | undefined {
  if (element instanceof HTMLImageElement) return element.naturalWidth ? element : undefined;
  if (element instanceof HTMLCanvasElement) return element.width && element.height ? element : undefined;
  warnOnce(
    `warpLayer shows nothing of a layer whose tiles are <${element.localName}> elements, since only images and ` +
      'canvases can be warped. Give a VectorGrid the option rendererFactory: L.canvas.tile.',
  );
  return undefined;
}

export class HiddenLayer {
  private readonly map: Map;
  private readonly cache = new PictureCache();
  private readonly requests = new globalThis.Map<string, Request>();
  private readonly handBack: () => void;
  private zoom: number | undefined = undefined;

  private readonly events = {
    tileload: ({ coords }: TileEvent) => this.finish(coords),
    tileerror: (event: TileErrorEvent) => {
      if (this.requests.has(nameOf(event.coords))) this.listeners.onError(event);
      this.finish(event.coords);
    },
    tileunload: ({ coords }: TileEvent) => this.requests.has(nameOf(coords)) && this.listeners.onReset(),
    remove: () => this.listeners.onRemove(),
  };

  constructor(
    private readonly layer: GridLayer,
    crs: CRS,
    private readonly shownMap: Map,
    private readonly listeners: Listeners,
  ) {
    const still = { fadeAnimation: false, zoomAnimation: false, trackResize: false, keyboard: false };
    const bare = { zoomControl: false, attributionControl: false };
    this.map = new L.Map(document.createElement('div'), { ...still, ...bare, crs, minZoom: 0, maxZoom: LAST_ZOOM });
    markAsPlaced(this.map);
    // esri-leaflet writes its credits there when a service's description arrives.
    this.map.attributionControl = shownMap.attributionControl;
    const { pane }: TileLayerOptions = layer.options;
    if (typeof pane === 'string' && !this.map.getPane(pane)) this.map.createPane(pane);
    layer.remove();
    this.handBack = takeOverTiles(layer);
    this.map.setView(shownMap.getCenter(), 0).addLayer(layer);
    layer.on(this.events);
    Object.seal(this);
  }

  claim(tile: SourceTile): Claim {
    const { zoom } = tile.level as LibraryLevel;
    // A layer has one zoom at a time. Leaflet 1.9 puts it in every URL, and protomaps-leaflet finishes no other tile.
    if (zoom !== this.zoom) this.clear();
    return this.cache.claim(keyOf(tile), (signal) => this.load(tile, signal));
  }

  clear(): void {
    this.cache.clear();
    this.zoom = undefined;
  }

  /** Leaves the layer fit for any other map. */
  close(): void {
    this.layer.off(this.events);
    this.clear();
    this.map.removeLayer(this.layer);
    this.handBack();
    this.map.remove();
  }

  private load(tile: SourceTile, signal: AbortSignal): Promise<Image | undefined> {
    const { zoom, first } = tile.level as LibraryLevel;
    this.follow(zoom);
    const coords = Object.assign(new L.Point(first[0] + tile.column, first[1] + tile.row), { z: zoom });
    return new Promise((settle) => {
      const element = addTile(this.layer, coords);
      if (!element) return settle(undefined);
      this.requests.set(nameOf(coords), { tile, element, signal, settle });
      for (const type of ['load', 'error']) element.addEventListener(type, () => this.finish(coords), { signal });
      signal.addEventListener('abort', () => {
        this.requests.delete(nameOf(coords));
        removeTile(this.layer, coords);
      });
    });
  }

  /** protomaps-leaflet delays each tile by its distance from the centre. */
  private follow(zoom: number): void {
    const centre = this.shownMap.getCenter();
    if (zoom === this.zoom && centre.equals(this.map.getCenter())) return;
    this.zoom = zoom;
    this.map.setView(centre, zoom, { reset: true, animate: false } as object);
    setTileZoom(this.layer, zoom);
  }

  private finish(coords: Coords): void {
    const request = this.requests.get(nameOf(coords));
    if (!request) return;
    const { tile, element, signal, settle } = request;
    if (element instanceof HTMLImageElement) {
      // It is loading `errorTileUrl`, or its layer has not waited for it.
      if (!element.complete || request.loadedFrom === element.src) return;
      request.loadedFrom = element.naturalWidth ? element.src : undefined;
    }
    const image = imageOf(element);
    request.settle = undefined;
    if (settle) {
      settle(image);
    } else {
      this.cache.replace(keyOf(tile), image);
      this.listeners.onChange(tile);
    }
    if (settle && element instanceof HTMLCanvasElement) watchCanvas(element, () => this.finish(coords), signal);
  }
}
