import { containsExtent, equals } from 'ol/extent.js';
import Feature from 'ol/Feature.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import type { Options as LayerOptions } from 'ol/layer/Base.js';
import VectorLayer from 'ol/layer/Vector.js';
import type { FrameState } from 'ol/Map.js';
import { fromUserExtent } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import type Text from 'ol/style/Text.js';
import type { Extent } from '../../../src/running.js';
import { graticuleLines, withMargin, type GraticuleLine } from '../../shared/graticule/lines.js';
import { formatFor, type GraticuleFormat } from '../../shared/graticule/text.js';
import { familyOf } from '../registry/crs-of.js';
import { defaultLabelStyle, drawLabels } from './labels.js';

/** Options of `GraticuleLayer`, beside those of any layer, such as `visible`, `opacity` and `zIndex`. */
export interface GraticuleOptions extends LayerOptions {
  /** The least distance between lines, in pixels. 80 by default. */
  spacing?: number;
  stroke?: Stroke;
  /** `false` for no labels, or a function that words them. By default they read `10°E` and `45°30′N`. */
  labels?: boolean | GraticuleFormat;
  /** Gives the labels their font, fill and stroke. */
  labelStyle?: Text;
}

/**
 * Lines that are in the view's coordinates whatever the user projection. By way of degrees, the two sides of a map's
 * edge would become one.
 */
class ViewLines extends MultiLineString {
  override simplifyTransformed(squaredTolerance: number) {
    return this.getSimplifiedGeometry(squaredTolerance);
  }
}

interface Frame {
  readonly code: string;
  readonly extent: Extent;
  readonly resolution: number;
}

/** Making the lines takes some milliseconds, so a map in motion keeps them while they cover it at about their zoom. */
function canKeepLines(before: Frame, now: Frame, isMoving: boolean): boolean {
  if (before.code !== now.code) return false;
  if (!isMoving) return before.resolution === now.resolution && equals(before.extent, now.extent);
  return now.resolution > before.resolution / 1.5 && containsExtent(withMargin(before.extent), now.extent);
}

/** Labelled meridians and parallels that stay evenly spaced at every zoom, around a pole too. */
export class GraticuleLayer extends VectorLayer {
  /** @internal */
  private readonly graticule: {
    readonly spacing: number;
    readonly feature: Feature;
    lines: GraticuleLine[];
    /** The layer's extent, in the view's coordinates. */
    limit?: Extent;
    /** The view that the lines were made for. */
    frame?: Frame;
  };

  constructor({
    spacing = 80,
    stroke = new Stroke({ color: 'rgba(0, 0, 0, 0.25)' }),
    labels = true,
    labelStyle = defaultLabelStyle(),
    ...options
  }: GraticuleOptions = {}) {
    const feature = new Feature();
    // With no index the source never leaves the lines out, which it would around a pole under a user projection.
    const source = new VectorSource({ features: [feature], useSpatialIndex: false, wrapX: false });
    super({
      updateWhileAnimating: true,
      updateWhileInteracting: true,
      ...options,
      source,
      style: new Style({ stroke }),
    });
    this.graticule = { spacing, feature, lines: [] };
    const format = formatFor(labels);
    if (format) this.on('postrender', (event) => drawLabels(event, this.graticule, format, labelStyle));
  }

  /** @internal Makes the lines before they are drawn, so that they never lag a frame behind the view. */
  override render(frameState: FrameState | null, target: HTMLElement) {
    if (frameState) this.updateLines(frameState, frameState.viewHints.some(Boolean));
    return super.render(frameState, target);
  }

  /** @internal */
  private updateLines({ extent, viewState: { projection, resolution } }: FrameState, isMoving: boolean): void {
    const { graticule } = this;
    const limit = this.getExtent();
    graticule.limit = limit && (fromUserExtent(limit, projection) as Extent);
    const [before, now] = [graticule.frame, { code: projection.getCode(), extent: [...extent!] as Extent, resolution }];
    if (before && canKeepLines(before, now, isMoving)) return;
    graticule.frame = now;
    const crs = familyOf(projection)?.crs;
    if (!crs && before?.code !== now.code) {
      console.warn(`GraticuleLayer draws nothing in ${now.code}, which does not come from registerProjection`);
    }
    const view = crs && { crs, extent: now.extent, resolution, repeats: projection.canWrapX() };
    graticule.lines = view ? graticuleLines(view, graticule.spacing) : [];
    const parts = graticule.lines.flatMap((line) => line.parts);
    graticule.feature.setGeometry(parts.length ? new ViewLines(parts) : undefined);
  }
}
