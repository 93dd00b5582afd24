/** A name without what producers vary: case, accents, spacing and punctuation. The + of CH1903+ is part of it. */
export function simplify(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z0-9+]+/g, '');
}

/** A datum's name, also without Esri's prefixes, Oracle's code and EPSG's "ensemble". */
export function datumKey(name: string): string {
  return simplify(name.replace(/^(D|GCS)[_ ]|\(EPSG ID \d+\)/gi, '')).replace(/ensemble$/, '');
}

/** Whether a key from `datumKey` stands for a name that was left out, so that two such datums need not be one. */
export function isPlaceholder(key: string): boolean {
  return /^(unk$|unknown|unnamed|undefined|unspecified|notspecified|custom|user|none$|$)/.test(key);
}

/** The number in `EPSG:n`. */
export function epsgNumber(code: string | undefined): number | undefined {
  return code?.startsWith('EPSG:') ? Number(code.slice(5)) : undefined;
}

/** `AUTHORITY:code` from that form in any case, a number, a URN or an OGC URL. */
export function parseCode(text: string): string | undefined {
  if (/^\d{1,9}$/.test(text)) return `EPSG:${Number(text)}`;
  const match =
    /^([a-z_\d]{2,12}) ?::? ?(\w{1,20})$/i.exec(text) ??
    /^urn:(?:x-)?ogc:def:crs:(\w{2,12}):(?:[\d.]{0,12}:)?(\w{1,20})$/i.exec(text) ??
    /^https?:\/\/(?:www\.)?opengis\.net\/def\/crs\/(\w{2,12})\/[\d.]{1,12}\/(\w{1,20})\/?$/i.exec(text) ??
    /^https?:\/\/www\.opengis\.net\/gml\/srs\/(epsg)\.xml#(\d{1,9})$/i.exec(text);
  return match ? `${match[1]}:${match[2]}`.toUpperCase().replace('OGC:CRS84', 'CRS:84') : undefined;
}
