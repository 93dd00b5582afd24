// Files that the demo makes for itself: served on request by `npm start`, and written out by a build.

const TYPES = {
  html: 'text/html; charset=utf-8',
  css: 'text/css',
  svg: 'image/svg+xml',
  png: 'image/png',
  pbf: 'application/x-protobuf',
};

/** A Vite plugin. `make` gives a map from paths within the folder to contents. It is called once, unless `isFresh`. */
export function generatedFiles(folder, make, { isFresh = false } = {}) {
  let files;
  return {
    name: `generated-${folder}`,
    configureServer({ middlewares }) {
      middlewares.use(`/${folder}`, (request, response) => {
        if (isFresh || !files) files = make();
        const path = request.url.slice(1).replace(/\?.*/, '') || 'index.html';
        if (!files.has(path)) return response.writeHead(404).end();
        response.setHeader('Content-Type', TYPES[path.split('.').at(-1)] ?? 'text/plain').end(files.get(path));
      });
    },
    generateBundle() {
      for (const [path, source] of make()) this.emitFile({ type: 'asset', fileName: `${folder}/${path}`, source });
    },
  };
}
