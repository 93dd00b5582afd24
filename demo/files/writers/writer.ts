// What the writers have in common.
import type { Feature } from 'geojson';
import type { Crs } from 'prjkit';

export interface Target {
  crs: Crs;
  /** EPSG's or Esri's, if it says all that there is to say of the CRS. */
  code?: string;
  /** The name of the data. */
  table: string;
  /** The name of the file, without an ending. */
  stem: string;
}

/** The features are in the target's CRS already. */
export type Writer = (features: Feature[], target: Target) => File | Promise<File>;

export interface Column {
  /** In the features. */
  key: string;
  /** In the file. */
  name: string;
}

/** A column for each attribute. Their names differ from each other's and from `taken`, whatever the case. */
export function columnsOf(features: Feature[], taken: string[]): Column[] {
  const keys = new Set<string>();
  for (const { properties } of features) for (const key in properties) keys.add(key);
  const names = new Set(taken.map((name) => name.toLowerCase()));
  return [...keys].map((key) => {
    let name = key;
    for (let k = 2; !name || names.has(name.toLowerCase()); k++) name = `${key}_${k}`;
    names.add(name.toLowerCase());
    return { key, name };
  });
}

/** A list or an object becomes JSON. */
export function cellOf({ properties }: Feature, { key }: Column): string | number | boolean | null {
  const value = properties && Object.hasOwn(properties, key) ? (properties[key] ?? null) : null;
  return value !== null && typeof value === 'object' ? JSON.stringify(value) : value;
}
