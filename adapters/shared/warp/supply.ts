// A source's layout together with the pictures of its tiles.
import type { Source, SourceTile } from '../../../src/warp/index.js';
import type { Claim } from './images.js';
import type { Picture } from './picture.js';

export interface SuppliedSource extends Source {
  claim(tile: SourceTile): Claim;
}

/** For a source whose one picture is at hand, or will not come. */
export function withPicture(source: Source, picture: Picture | undefined): SuppliedSource {
  return { ...source, claim: () => ({ url: '', picture: Promise.resolve(picture), release() {} }) };
}
