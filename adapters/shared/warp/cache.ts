import { Picture } from './picture.js';

/** A tile that has neither is empty, or was given up. All who claim a tile that failed get the same error. */
export interface Outcome {
  picture?: Picture;
  error?: Error;
}

/** A claim on the picture of a source tile. Its loading is given up when every claim on it has been released. */
export interface Claim {
  outcome: Promise<Outcome>;
  release(): void;
}

/** Gives undefined for an empty tile. The signal tells that the image is no longer wanted, before or after it came. */
export type LoadImage = (signal: AbortSignal) => Promise<CanvasImageSource | undefined>;

interface Entry {
  outcome: Promise<Outcome>;
  claims: number;
  hasLoaded: boolean;
  controller: AbortController;
}

/** Shares source images between map tiles, and keeps the most recently used of those that nobody claims. */
export class PictureCache {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly size = 128) {
    // Vue leaves a sealed object unwatched.
    Object.seal(this);
  }

  claim(key: string, load: LoadImage): Claim {
    const entry = this.entries.get(key) ?? start(load);
    // A Map keeps the order of insertion, so this moves the entry to the recent end.
    this.entries.delete(key);
    this.entries.set(key, entry);
    entry.claims++;
    const release = () => {
      if (--entry.claims === 0 && !entry.hasLoaded && this.entries.get(key) === entry) this.drop(key);
      this.trim();
    };
    return { outcome: entry.outcome, release };
  }

  /** Later claims on a key get this image, or the same one as it is now. */
  replace(key: string, image: CanvasImageSource | undefined): void {
    const entry = this.entries.get(key);
    if (entry) entry.outcome = Promise.resolve({ picture: image && new Picture(image) });
  }

  /** Forgets every image, claimed or not. */
  clear(): void {
    for (const key of [...this.entries.keys()]) this.drop(key);
  }

  private drop(key: string): void {
    const entry = this.entries.get(key);
    this.entries.delete(key);
    entry?.controller.abort();
  }

  private trim(): void {
    for (const [key, { claims }] of this.entries) {
      if (this.entries.size <= this.size) break;
      if (!claims) this.drop(key);
    }
  }
}

function start(load: LoadImage): Entry {
  const controller = new AbortController();
  const { signal } = controller;
  const entry = { claims: 0, hasLoaded: false, controller } as Entry;
  entry.outcome = new Promise((settle) => {
    signal.addEventListener('abort', () => settle({}));
    new Promise<CanvasImageSource | undefined>((loaded) => loaded(load(signal))).then(
      (image) => {
        entry.hasLoaded = true;
        settle({ picture: image && new Picture(image) });
      },
      (cause) => settle({ error: cause instanceof Error ? cause : new Error('Could not load a tile', { cause }) }),
    );
  });
  return entry;
}
