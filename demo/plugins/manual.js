// The README and the manual as web pages, so that the demo's link to them works wherever the demo is served.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { highlight } from 'sugar-high';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT));

/** Where a file of the repository is served. Source code gets an ending that a browser shows. */
const pageOf = (path) =>
  path
    .replace(/(^|\/)README\.md/, '$1index.md')
    .replace(/\.md(?=#|$)/, '.html')
    .replace(/\.[jt]s(?=#|$)/, '$&.txt');

const titleOf = (path) => /^# (.*)/m.exec(read(path))?.[1] ?? path;

const markdown = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type === 'link' && !URL.canParse(token.href)) token.href = pageOf(token.href);
  },
  renderer: {
    code: ({ text, lang }) => /^(js|ts|typescript)x?\b/.test(lang) && `<pre><code>${highlight(text)}</code></pre>`,
  },
});

/** The pictures and other files of the repository that a page points to. */
function filesLinkedFrom(path) {
  const targets = [];
  markdown.walkTokens(markdown.lexer(String(read(path))), ({ href }) => void (href && targets.push(href)));
  return targets
    .filter((href) => !URL.canParse(href) && !/^#|\.md(#|$)/.test(href))
    .map((href) => posix.join(posix.dirname(path), href.replace(/#.*/, '')))
    .filter((file) => statSync(new URL(file, ROOT), { throwIfNoEntry: false })?.isFile());
}

function contents(pages, current) {
  const link = (path) => {
    const href = posix.relative(posix.dirname(current), pageOf(path));
    const title = path === 'README.md' ? 'Start here' : markdown.parseInline(titleOf(path));
    return `<li><a href="${href}"${path === current ? ' aria-current="page"' : ''}>${title}</a></li>`;
  };
  const list = (heading, folder) =>
    `<h2>${heading}</h2><ul>${pages
      .filter((path) => posix.dirname(path) === folder)
      .map(link)
      .join('')}</ul>`;
  return list('prjkit', '.') + list('Reference', 'docs') + list('How to', 'docs/how-to');
}

function render(path, pages) {
  const top = posix.relative(posix.dirname(path), '.') || '.';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${titleOf(path).replaceAll('<', '&lt;')} · prjkit manual</title>
<link rel="icon" href="${top}/icon.svg">
<link rel="stylesheet" href="${top}/style.css">
<header><a href="${top}/index.html"><img src="${top}/icon.svg" alt="" width="28" height="28">prjkit manual</a>
<a href="${top}/../index.html">Demo</a></header>
<main>${markdown.parse(String(read(path)))}</main>
<nav aria-label="Pages">${contents(pages, path)}</nav>
</html>`;
}

export function manual() {
  const inDocs = readdirSync(new URL('docs', ROOT), { recursive: true }).map(
    (path) => `docs/${path.replaceAll('\\', '/')}`,
  );
  const pages = ['README.md', 'CHANGELOG.md', 'NOTICE.md', ...inDocs.filter((path) => path.endsWith('.md')).sort()];
  return new Map([
    ...pages.map((path) => [pageOf(path), render(path, pages)]),
    ...pages.flatMap(filesLinkedFrom).map((path) => [pageOf(path), read(path)]),
    ['icon.svg', read('demo/icon.svg')],
    ['style.css', `${read('demo/styles/theme.css')}${read('demo/styles/manual.css')}`],
  ]);
}
