// What a ProjectedMap does, as a layer of methods over any class of Leaflet map.
import type {
  CRS,
  FitBoundsOptions,
  LatLngBounds,
  LatLngBoundsExpression,
  Layer,
  Map,
  MapOptions,
  PanOptions,
  Point,
} from 'leaflet';
import { invalidArgument } from '../../shared/arguments.js';
import { ProjectedBounds } from '../bounds/projected-bounds.js';
import { changeCrs, checkLayer, homeBounds, isSameCrs, layersOf } from './change-crs.js';
import { interceptBoxZoom, limitWorldCopyJump } from '../internals.js';
import { layerRectangle } from '../bounds/layer-rectangle.js';
import { L } from '../leaflet.js';
import { IS_PROJECTED } from './object-tags.js';
import { isScale, mendLayer, mendScale } from './mend-layers.js';
import { planeOf, sharePlane } from '../crs/map-plane.js';
import { plainBounds, rectangleOf } from '../bounds/rectangles.js';
import { viewBounds } from '../bounds/view-bounds.js';

/** What a `ProjectedMap` has beside Leaflet's map. */
export interface ProjectedMethods extends Map {
  /** The view's true rectangle. */
  getBounds(): ProjectedBounds;
  getBoundsZoom(bounds: LatLngBoundsExpression | Layer, inside?: boolean, padding?: Point): number;
  /** Also takes a layer, which it fits by its vertices. */
  fitBounds(bounds: LatLngBoundsExpression | Layer, options?: FitBoundsOptions): this;
  /** Also takes a layer, which it fits by its vertices. */
  flyToBounds(bounds: LatLngBoundsExpression | Layer, options?: FitBoundsOptions): this;
  /** Shows the CRS's whole extent. */
  fitWorld(options?: FitBoundsOptions): this;
  /** Shows where the CRS is meant to be used. */
  fitHome(options?: FitBoundsOptions): this;
  /** Changes the CRS and fires `crschange`. Layers stay, as do the place and the scale if the place is near the CRS's home. */
  setCrs(crs: CRS): this;
}

/** A class of Leaflet's map, with its static members, that makes maps with those methods. */
export type ProjectedClass = Pick<typeof L.Map, keyof typeof L.Map & string> & {
  new (element: string | HTMLElement, options?: MapOptions): ProjectedMethods;
};

interface State {
  /** As the user gave them, since their rectangle depends on the CRS. */
  maxBounds?: LatLngBoundsExpression;
  /** The box that is being zoomed to. */
  zoomBox?: ProjectedBounds;
  isChangingCrs?: boolean;
  /** The CRS last asked for. A listener may ask for another while the map is changing. */
  wantedCrs?: CRS;
}

const STATE = Symbol('state');

/** Made on first use, since Leaflet's constructor calls our methods before a subclass has fields. */
function stateOf(map: Map & { [STATE]?: State }): State {
  return (map[STATE] ??= {});
}

function boundsOn(map: Map, given: LatLngBoundsExpression | Layer): LatLngBounds {
  const crs = map.options.crs!;
  const { zoomBox } = stateOf(map);
  if (zoomBox) return zoomBox;
  const isLayer = given instanceof L.Layer;
  // In Leaflet's own CRSs two corners are right, and may be infinite.
  if (planeOf(crs).isStock && !isLayer && !(given instanceof ProjectedBounds)) return plainBounds(given);
  const rectangle = isLayer ? layerRectangle(given, crs) : rectangleOf(plainBounds(given), crs);
  // Leaflet has its own answer to empty bounds.
  return rectangle.every(Number.isFinite) ? new ProjectedBounds(rectangle, crs) : new L.LatLngBounds([]);
}

/** Leaflet's handler keeps two corners of the box, as latitudes and longitudes; the whole box stands in for them. */
function mendBoxZoom(map: Map): void {
  const state = stateOf(map);
  interceptBoxZoom(map, (finish, corners) => {
    state.zoomBox = corners && viewBounds(map, ...corners);
    try {
      finish();
    } finally {
      state.zoomBox = undefined;
    }
  });
  map.on('boxzoomend', (event) => {
    Object.assign(event, { boxZoomBounds: state.zoomBox });
    state.zoomBox = undefined;
  });
}

export function mendHandlers(map: Map): void {
  mendBoxZoom(map);
  limitWorldCopyJump(map, () => Boolean(map.options.crs!.wrapLng));
}

export function withProjectedMethods(Base: typeof L.Map): ProjectedClass {
  return class extends Base implements ProjectedMethods {
    get [IS_PROJECTED]() {
      return true;
    }

    override getBounds(): ProjectedBounds {
      return viewBounds(this, new L.Point(0, 0), this.getSize());
    }

    override getBoundsZoom(bounds: LatLngBoundsExpression | Layer, inside?: boolean, padding?: Point): number {
      return super.getBoundsZoom(boundsOn(this, bounds), inside, padding);
    }

    override fitBounds(bounds: LatLngBoundsExpression | Layer, options?: FitBoundsOptions): this {
      return super.fitBounds(boundsOn(this, bounds), options);
    }

    override flyToBounds(bounds: LatLngBoundsExpression | Layer, options?: FitBoundsOptions): this {
      return super.flyToBounds(boundsOn(this, bounds), options);
    }

    override fitWorld(options?: FitBoundsOptions): this {
      const crs = this.options.crs!;
      return this.fitBounds(new ProjectedBounds(planeOf(crs).extent, crs), options);
    }

    fitHome(options?: FitBoundsOptions): this {
      return this.fitBounds(homeBounds(this.options.crs!), options);
    }

    override setMaxBounds(bounds?: LatLngBoundsExpression): this {
      stateOf(this).maxBounds = bounds;
      return super.setMaxBounds(bounds && boundsOn(this, bounds));
    }

    override panInsideBounds(bounds: LatLngBoundsExpression, options?: PanOptions): this {
      // It runs at the end of every move, a box zoom's too, and must not be given that box.
      const crs = this.options.crs!;
      const isReady = bounds instanceof ProjectedBounds ? sharePlane(bounds.crs, crs) : planeOf(crs).isStock;
      return super.panInsideBounds(isReady ? bounds : boundsOn(this, bounds), options);
    }

    override addLayer(layer: Layer): this {
      checkLayer(layer, this.options.crs!);
      mendLayer(layer);
      return super.addLayer(layer);
    }

    /** A control does not pass through the map when it is added, but a scale bar does call this. */
    override whenReady(callback: Parameters<Map['whenReady']>[0], context?: unknown): this {
      if (isScale(context)) mendScale(context);
      return super.whenReady(callback, context);
    }

    setCrs(crs: CRS): this {
      planeOf(crs ?? invalidArgument('setCrs takes a CRS from toLeafletCrs'));
      for (const layer of layersOf(this)) checkLayer(layer, crs);
      const state = stateOf(this);
      state.wantedCrs = crs;
      if (state.isChangingCrs || isSameCrs(crs, this.options.crs!)) return this;
      const { maxBounds } = state;
      state.isChangingCrs = true;
      try {
        changeCrs(this.setMaxBounds(undefined), crs);
        // A listener may have set new bounds meanwhile.
        this.setMaxBounds(state.maxBounds ?? maxBounds);
      } finally {
        state.isChangingCrs = false;
      }
      this.fire('crschange');
      return isSameCrs(state.wantedCrs, this.options.crs!) ? this : this.setCrs(state.wantedCrs);
    }
  };
}
