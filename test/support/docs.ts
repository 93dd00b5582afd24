import { readdirSync, readFileSync } from 'node:fs';

const markdownIn = (folder: string, recursive: boolean) =>
  readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => name.replaceAll('\\', '/'));

export const PAGES = [...markdownIn('.', false), ...markdownIn('docs', true).map((name) => `docs/${name}`)];

/** Each TypeScript example in the manual. One that imports a map library needs a page. */
export const EXAMPLES = PAGES.filter((path) => path === 'README.md' || path.startsWith('docs/')).flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code], k) => ({
    name: `${path.replace(/\W/g, '-')}-${k + 1}`,
    code,
    needsPage: /from '(prjkit\/(lite\/|vector\/)?)?(ol|leaflet|maplibre)/.test(code),
  })),
);

const withoutBlocks = (markdown: string) => markdown.replace(/^ *```.*?^ *```/gms, '');

/** The targets of a page's links and pictures, but for those on other sites. */
export function linksOf(markdown: string): string[] {
  const prose = withoutBlocks(markdown).replace(/`[^`]*`/g, '');
  const targets = prose.match(/(?<=\]\(|^\[.+\]: |\b(?:src|href)=")[^\s)"]+/gm) ?? [];
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

/** The anchors that GitHub gives to a page's headings. */
export function anchorsOf(markdown: string): string[] {
  const slugs = (withoutBlocks(markdown).match(/(?<=^#+ ).+/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, k) => {
    const earlier = slugs.slice(0, k).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}
