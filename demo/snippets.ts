import type { Crs } from 'prjkit';

/** Code to copy for each library. `text` is what was typed: a code, or a definition. */
export function snippets(text: string, isCode: boolean, { code }: Crs): { ol: string; leaflet: string } {
  const source = isCode
    ? ["import { lookup } from 'prjkit/epsg';", `const crs = lookup(${JSON.stringify(text.trim())});`]
    : code
      ? [
          "import { loadCrs } from 'prjkit';\nimport { withCode } from 'prjkit/epsg';",
          "const crs = withCode(await loadCrs('data.prj'));",
        ]
      : ["import { loadCrs } from 'prjkit';", "const crs = await loadCrs('data.prj');"];
  return {
    ol: `import { Map, View } from 'ol';
import { homeExtent, registerProjection } from 'prjkit/ol';
${source.join('\n\n')}
const projection = registerProjection(crs);
const view = new View({ projection });
new Map({ target: 'map', view });
view.fit(homeExtent(projection));`,
    leaflet: `import { ProjectedMap, toLeafletCrs } from 'prjkit/leaflet';
${source.join('\n\n')}
const map = new ProjectedMap('map', { crs: toLeafletCrs(crs) });
map.fitHome();`,
  };
}
