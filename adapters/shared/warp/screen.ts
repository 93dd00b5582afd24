/** The pixels to draw for each CSS pixel, along a side, so as to be sharp on this screen. */
export const screenDensity = () => (window.devicePixelRatio > 1 ? 2 : 1);
