/** A claim on an image. It settles with undefined if the image fails or every claim on it is released first. */
export interface Claim {
  url: string;
  image: Promise<HTMLImageElement | undefined>;
  release(): void;
}

interface Entry {
  element: HTMLImageElement;
  image: Claim['image'];
  claims: number;
  /** Set while the image is loading. */
  giveUp?: () => void;
}

/** Shares source images between map tiles, and keeps the most recently used of those that nobody claims. */
export class ImageCache {
  #entries = new Map<string, Entry>();

  constructor(
    private readonly size: number,
    private readonly prepare: (element: HTMLImageElement) => void,
  ) {}

  claim(url: string): Claim {
    const entry = this.#entries.get(url) ?? this.#load(url);
    this.#entries.delete(url);
    this.#entries.set(url, entry);
    entry.claims++;
    return {
      url,
      image: entry.image,
      release: () => {
        if (--entry.claims === 0) entry.giveUp?.();
        for (const [key, { claims }] of this.#entries) {
          if (this.#entries.size <= this.size) break;
          if (!claims) this.#entries.delete(key);
        }
      },
    };
  }

  #load(url: string): Entry {
    const element = new Image();
    const entry = { element, claims: 0 } as Entry;
    entry.image = new Promise((resolve) => {
      const settle = (image?: HTMLImageElement) => {
        entry.giveUp = undefined;
        element.onload = element.onerror = null;
        if (!image) {
          this.#entries.delete(url);
          // This is what makes a browser drop the request.
          element.src = '';
        }
        resolve(image);
      };
      element.onload = () => settle(element);
      element.onerror = entry.giveUp = () => settle();
    });
    this.prepare(element);
    element.src = url;
    return entry;
  }
}
