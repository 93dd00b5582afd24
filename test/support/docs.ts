import { readdirSync, readFileSync } from 'node:fs';

/** Each TypeScript example in the manual. One that imports a map library needs a page. */
export const EXAMPLES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code], k) => ({
    name: `${path.replace(/\W/g, '-')}-${k + 1}`,
    code,
    needsPage: /from '(prjkit\/)?(ol|leaflet)/.test(code),
  })),
);
