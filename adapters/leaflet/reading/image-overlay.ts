import { parseCrs, type CrsInput } from '../../../src/index.js';
import { invalidArgument } from '../../shared/arguments.js';
import * as lite from '../warp/image-overlay.js';

/** Options of `WarpedImageOverlay`, beside those of a grid layer. It needs either `extent` or `worldFile`. */
export interface WarpedImageOverlayOptions extends Omit<lite.WarpedImageOverlayOptions, 'crs'> {
  /** The picture's own CRS. */
  crs: CrsInput;
}

/** A picture in any CRS, redrawn for the map's. It is tiled as the map is, so it stays exact at every zoom. */
export class WarpedImageOverlay extends lite.WarpedImageOverlay {
  constructor(image: string | lite.Drawable, options: WarpedImageOverlayOptions) {
    super(image, { ...options, crs: parseCrs(options?.crs ?? invalidArgument(lite.NEEDS_CRS)) });
    // As in any layer, `options` holds what the caller gave.
    Object.assign(this.options, { crs: options.crs });
  }
}
