// A source's layout together with the pictures of its tiles.
import { keyOf, type Source, type SourceTile } from '../../../src/warp/index.js';
import { PictureCache, type Claim, type LoadImage } from './cache.js';
import { loadImage, type ImageOptions } from './images.js';
import type { Picture } from './picture.js';

export interface SuppliedSource extends Source {
  claim(tile: SourceTile): Claim;
  /** Its pictures may be drawn on again, so a map tile keeps its claims for as long as it is shown. */
  isLive?: boolean;
  /** `false` shows enlarged pixels as squares. */
  smooth?: boolean;
}

/** For a source whose one picture is at hand, or will not come. */
export function withPicture(source: Source, picture: Picture | undefined): SuppliedSource {
  return { ...source, claim: () => ({ outcome: Promise.resolve({ picture }), release() {} }) };
}

/** An image of any size is stretched over its tile. */
export function withLoader(
  source: Source,
  load: (tile: SourceTile, signal: AbortSignal) => ReturnType<LoadImage>,
  cache = new PictureCache(),
): SuppliedSource {
  const claim = (tile: SourceTile) =>
    cache.claim(`${source.levels.indexOf(tile.level)} ${keyOf(tile)}`, (signal) => load(tile, signal));
  return { ...source, claim };
}

export function withUrls(
  source: Source,
  urlOf: (tile: SourceTile) => string,
  options: ImageOptions,
  cache = new PictureCache(),
): SuppliedSource {
  function claim(tile: SourceTile): Claim {
    const url = urlOf(tile);
    return cache.claim(url, (signal) => loadImage(url, options, signal));
  }
  return { ...source, claim };
}
