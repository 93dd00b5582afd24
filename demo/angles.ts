// Longitudes and latitudes as people write them: 48°51′30″N, N 48 51.5, -2:17:40 or 2,2945 E.

export interface Angle {
  degrees: number;
  /** Known when it has a letter for its hemisphere. */
  axis?: 'longitude' | 'latitude';
}

const NUMBER = String.raw`\d+(?:[.,]\d*)?`;
/** Word processors turn the marks for minutes and seconds into any of several quotes. */
const ANGLE = new RegExp(
  String.raw`^(?<before>[NSEW])?\s*(?<sign>[+-])?(?<degrees>${NUMBER})` +
    String.raw`(?:(?:\s*(?:[°º˚:d]|deg)\s*|\s+)(?:(?<minutes>${NUMBER})` +
    String.raw`(?:(?:\s*['′’‘´:]\s*|\s+)(?:(?<seconds>${NUMBER})\s*(?:["″”“]|['′’´]{2})?)?)?)?)?` +
    String.raw`\s*(?<after>[NSEW])?$`,
  'i',
);

export function parseAngle(text: string): Angle | undefined {
  const groups = ANGLE.exec(text.replaceAll('−', '-').trim())?.groups;
  if (!groups) return undefined;
  const { before, sign, after } = groups;
  const parts = [groups.degrees, groups.minutes, groups.seconds].filter(Boolean);
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  const hasEarlyFraction = parts.slice(0, -1).some((part) => /[.,]/.test(part));
  // A sign beside a letter, as in -33 S, may or may not be meant to cancel it.
  const isSignedTwice = [before, sign === '-', after].filter(Boolean).length > 1;
  // Rounding leaves some programs with 60 seconds.
  if (degrees > 360 || minutes >= 60 || seconds > 60 || hasEarlyFraction || isSignedTwice) return undefined;

  const letter = (before ?? after)?.toUpperCase();
  const size = degrees + minutes / 60 + seconds / 3600;
  const axis = letter ? ('NS'.includes(letter) ? 'latitude' : 'longitude') : undefined;
  return { degrees: sign === '-' || letter === 'S' || letter === 'W' ? -size : size, axis };
}

/** Every way in which a text can be read as two angles. */
function* readingsOf(text: string): Generator<[Angle, Angle]> {
  const gaps = text.matchAll(/\s*[,;/]\s*|\s+|(?<=[NSEW])(?=\d)|(?<=\S)(?=[NSEW]\s*\d)/gi);
  for (const { 0: gap, index } of gaps) {
    const [one, other] = [text.slice(0, index), text.slice(index + gap.length)].map(parseAngle);
    // Both have a letter or neither has, and the letters are of different axes.
    if (one && other && (one.axis && other.axis ? one.axis !== other.axis : one.axis === other.axis))
      yield [one, other];
  }
}

/**
 * Longitude and latitude from a text with both. Letters say which is which, and without them `first` does. It is
 * undefined for a text that is no such pair, or that can be read as several.
 */
export function parseLonLat(text: string, first: Angle['axis'] = 'longitude'): number[] | undefined {
  if (text.length > 100) return undefined;
  const readings = [...readingsOf(text.replace(/^[\s([]+|[\s)\]]+$/g, ''))].map(([one, other]) =>
    (one.axis ?? first) === 'longitude' ? [one.degrees, other.degrees] : [other.degrees, one.degrees],
  );
  return new Set(readings.map(String)).size === 1 ? readings[0] : undefined;
}

/** Such as 48°51′29.61″N. */
export function angleText(degrees: number, axis: NonNullable<Angle['axis']>): string {
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const minutes = String(Math.floor(hundredths / 6000) % 60).padStart(2, '0');
  const seconds = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  const letter = (axis === 'latitude' ? 'NS' : 'EW')[degrees < 0 ? 1 : 0];
  return `${Math.floor(hundredths / 360_000)}°${minutes}′${seconds}″${letter}`;
}
