// What people call CRSs and places, to what the registry writes. The lists are a language model's choice.

const LATITUDE = 'lat(itude)?s?';
const LONGITUDE = '(lon|long|lng|longitude)s?';

/** Patterns for a whole query, by what it asks for. */
const NAMES = {
  'wgs 84': [
    '((plain|raw|decimal) )?(gps|gnss|gpx|kml|geojson|google earth|degrees|geographic|unprojected)',
    `((gps|plain|decimal) )?(${LATITUDE} ?(and )?${LONGITUDE}|${LONGITUDE} ?(and )?${LATITUDE})`,
    'world geodetic system( 1984)?',
  ],
  'pseudo mercator': ['(bing|mapbox|maplibre|leaflet|slippy|web)( maps?| tiles)?( mercator)?'],
  'british national grid': ['bng', '(os|uk|ordnance survey)( national)? grid', 'ordnance survey'],
  'amersfoort rd new': ['dutch( national)? grid'],
  'plate carree': ['equirectangular'],
  sinusoidal: ['modis'],
};

/** Patterns for a part of a query. */
const PHRASES: [RegExp, string][] = [
  [/\b(united kingdom|great britain|britain)\b|^(england|scotland|wales)\b/, 'uk'],
  [/\bunited states( of america)?\b|\bstate ?plane\b/, 'usa'],
  [/\bholland\b/, 'netherlands'],
  [/\b(google( maps)?|openstreetmap|osm|spherical)( mercator)?\b/, 'pseudo mercator'],
  [/\bgps\b/, 'wgs 84'],
];

/** `typed` is words in lower case, with a space between. */
export function inRegistryWords(typed: string): string {
  const isAsked = (pattern: string) =>
    new RegExp(`^(${pattern})( coordinates?| coords| positions?| data)?$`).test(typed);
  const [name] = Object.entries(NAMES).find(([, patterns]) => patterns.some(isAsked)) ?? [];
  return name ?? PHRASES.reduce((text, [pattern, phrase]) => text.replace(pattern, phrase), typed);
}
