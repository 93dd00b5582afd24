// The CRS that the user chose, with a text that brings it back.
import { parseCrs, toWkt, type Crs } from 'prjkit';
import { resolveCrs } from 'prjkit/resolve';

export interface Choice {
  crs: Crs;
  /** For the page's address and the code to copy. `resolveCrs` reads it. */
  text: string;
}

export const WGS84 = parseCrs('EPSG:4326');

export const choiceOfText = async (text: string): Promise<Choice> => ({
  crs: await resolveCrs(text),
  text: text.trim(),
});

/** A file may have its own datum shift, or a code that its numbers belie, and then the code does not say it all. */
export async function choiceOfCrs(crs: Crs): Promise<Choice> {
  const coded = crs.code && (await resolveCrs(crs.code).catch(() => undefined));
  if (coded && coded.equals(crs)) return { crs, text: crs.code! };
  try {
    return { crs, text: toWkt(crs, 'wkt2') };
  } catch {
    return { crs, text: JSON.stringify(crs) };
  }
}
