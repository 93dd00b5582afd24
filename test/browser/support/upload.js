// A file input that reads a shapefile's parts, and a button that saves GeoJSON, as an application has them.
import shp from 'shpjs';

export function offerUploadAndSave(show) {
  document.body.insertAdjacentHTML('beforeend', '<input type="file" multiple><button>Save</button>');
  const [input, button] = ['input[type=file]', 'body > button'].map((selector) => document.querySelector(selector));
  input.onchange = async () => {
    const part = (ending) => [...input.files].find(({ name }) => name.endsWith(ending));
    const data = await shp({ shp: await part('.shp').arrayBuffer(), dbf: await part('.dbf').arrayBuffer() });
    const layer = await show(data, await part('.prj').text());
    button.onclick = () => {
      const href = URL.createObjectURL(new Blob([JSON.stringify(layer.toDataGeoJson())]));
      Object.assign(document.createElement('a'), { href, download: 'saved.geojson' }).click();
    };
    window.layer = layer;
  };
}
