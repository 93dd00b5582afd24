import { Picture } from './picture.js';

/** How images are asked for. */
export interface ImageOptions {
  /** Set it only to read the map's pixels, and only if the server allows CORS. */
  crossOrigin?: boolean | '' | 'anonymous' | 'use-credentials';
  referrerPolicy?: ReferrerPolicy | boolean;
}

/** A claim on an image. It settles with undefined if the image fails or every claim on it is released first. */
export interface Claim {
  url: string;
  picture: Promise<Picture | undefined>;
  release(): void;
}

interface Entry {
  picture: Claim['picture'];
  claims: number;
  /** Set while the image is loading. */
  giveUp?: () => void;
}

export function requestImage(url: string, { crossOrigin, referrerPolicy }: ImageOptions): HTMLImageElement {
  const image = new Image();
  if (crossOrigin || crossOrigin === '') image.crossOrigin = crossOrigin === true ? '' : crossOrigin;
  if (typeof referrerPolicy === 'string') image.referrerPolicy = referrerPolicy;
  image.src = url;
  return image;
}

/** Shares source images between map tiles, and keeps the most recently used of those that nobody claims. */
export class ImageCache {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly options: ImageOptions,
    private readonly size = 128,
  ) {}

  claim(url: string): Claim {
    const entry = this.entries.get(url) ?? this.load(url);
    // A Map keeps the order of insertion, so this moves the entry to the recent end.
    this.entries.delete(url);
    this.entries.set(url, entry);
    entry.claims++;
    const release = () => {
      if (--entry.claims === 0) entry.giveUp?.();
      this.trim();
    };
    return { url, picture: entry.picture, release };
  }

  private trim(): void {
    for (const [url, { claims }] of this.entries) {
      if (this.entries.size <= this.size) break;
      if (!claims) this.entries.delete(url);
    }
  }

  private load(url: string): Entry {
    const image = requestImage(url, this.options);
    const entry = { claims: 0 } as Entry;
    entry.picture = new Promise((resolve) => {
      const settle = (picture?: Picture) => {
        entry.giveUp = undefined;
        image.onload = image.onerror = null;
        if (!picture) {
          this.entries.delete(url);
          // This is what makes a browser drop the request.
          image.src = '';
        }
        resolve(picture);
      };
      image.onload = () => settle(new Picture(image));
      image.onerror = entry.giveUp = () => settle();
    });
    return entry;
  }
}
