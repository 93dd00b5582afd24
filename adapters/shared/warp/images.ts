// Images from URLs.

/** How images are asked for. */
export interface ImageOptions {
  /** Set it only to read the map's pixels, and only if the server allows CORS. */
  crossOrigin?: boolean | '' | 'anonymous' | 'use-credentials';
  referrerPolicy?: ReferrerPolicy | boolean;
}

export function requestImage(url: string, { crossOrigin, referrerPolicy }: ImageOptions): HTMLImageElement {
  const image = new Image();
  if (crossOrigin || crossOrigin === '') image.crossOrigin = crossOrigin === true ? '' : crossOrigin;
  if (typeof referrerPolicy === 'string') image.referrerPolicy = referrerPolicy;
  image.src = url;
  return image;
}

export function loadImage(url: string, options: ImageOptions, signal: AbortSignal): Promise<HTMLImageElement> {
  const image = requestImage(url, options);
  // This is what makes a browser drop the request.
  signal.addEventListener('abort', () => (image.src = ''));
  return new Promise((loaded, failed) => {
    image.onload = () => loaded(image);
    image.onerror = () => failed(new Error(`Could not load ${url}`));
  });
}
