// What a vector source is not told by those who call it. Every supported version, from 9.2.4 to 10.11, needs both, and
// test/browser/ol/vector-source.test.ts fails if one does otherwise.

let lastCode: string | undefined;

export function noteProjectionRead(code: string): void {
  lastCode = code;
}

/**
 * The canvas renderer keeps its last drawing when a new view has the old one's resolution, and then never shows the
 * source the new projection. But in each frame it reads that projection's extent, and at once asks the source whether
 * it wraps. So this is then the view's code, if the projection is ours. It is only a hint.
 */
export function takeProjectionRead(): string | undefined {
  const code = lastCode;
  lastCode = undefined;
  return code;
}

/** A loader and a `Draw` interaction both call `addFeature`, but only the latter does so within a user's click or key. */
export function isWithinUserEvent(): boolean {
  return typeof UIEvent === 'function' && Reflect.get(globalThis, 'event') instanceof UIEvent;
}
