// The colours of the maps. A canvas cannot use CSS variables, so they are read here.

const NAMES = ['sea', 'land', 'border', 'coast', 'grid', 'label', 'waves', 'halo', 'area'] as const;

export type Colours = Record<(typeof NAMES)[number], string> & { isDark: boolean };

/** Of the fill of the user's polygons. */
export const FILL_OPACITY = 0.25;

/** For the user's shapes. Each stands out from the others, and from a light basemap and a dark one. */
const PALETTE = ['#e8500f', '#8b46f0', '#12a150', '#dc2fa6', '#c79a00', '#00a3b4', '#3d6df2', '#a5683a'];

export const DARK = matchMedia('(prefers-color-scheme: dark)');

export function readColours(): Colours {
  const style = getComputedStyle(document.documentElement);
  const named = Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  return { ...named, isDark: DARK.matches } as Colours;
}

/** The first of those that are least used. */
export function nextColour(used: string[]): string {
  const uses = (colour: string) => used.filter((other) => other === colour).length;
  return PALETTE.reduce((best, colour) => (uses(colour) < uses(best) ? colour : best));
}
