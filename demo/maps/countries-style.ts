// The style of the demo's own vector tiles, which plugins/country-tiles.js makes.
import type { LayerSpecification, StyleSpecification, SymbolLayerSpecification } from 'maplibre-gl';
import type { Colours } from './colours.js';

const source = 'countries';

/** A tile's address must be whole, since MapLibre may read it in a worker. */
export const besidePage = (path: string) => new URL('.', location.href).href + path;

function labels(layer: string, font: string, colour: string, halo: string): SymbolLayerSpecification {
  return {
    id: layer,
    type: 'symbol',
    source,
    'source-layer': layer,
    filter: ['<=', ['get', 'zoom'], ['+', ['zoom'], 1]],
    layout: {
      'text-field': ['get', 'name'],
      'text-font': [font],
      'text-size': ['interpolate', ['linear'], ['zoom'], 0, 11, 5, 15],
      'text-max-width': 7,
      'symbol-sort-key': ['get', 'zoom'],
    },
    paint: { 'text-color': colour, 'text-halo-color': halo, 'text-halo-width': 1 },
  };
}

/** It has no background, so that the sea shows the shape of the map, and no glyphs, so that local fonts are used. */
export function countriesStyle(colours: Colours, hasLabels: boolean): StyleSpecification {
  const from = (layer: string, id = layer) => ({ id, source, 'source-layer': layer });
  const ground: LayerSpecification[] = [
    { ...from('sea'), type: 'fill', paint: { 'fill-color': colours.sea } },
    { ...from('land'), type: 'fill', paint: { 'fill-color': colours.land } },
    { ...from('land', 'coast'), type: 'line', paint: { 'line-color': colours.coast, 'line-width': 0.7 } },
    { ...from('borders'), type: 'line', paint: { 'line-color': colours.border, 'line-width': 0.8 } },
  ];
  const names = [
    labels('seas', 'Arial Italic', colours.waves, colours.sea),
    labels('countries', 'Arial Regular', colours.label, colours.land),
  ];
  const tiles = [besidePage('countries/{z}/{x}/{y}.pbf')];
  return {
    version: 8,
    sources: { [source]: { type: 'vector', tiles, maxzoom: 5, attribution: 'Natural Earth' } },
    layers: hasLabels ? [...ground, ...names] : ground,
  };
}
