/** Between a zoom and pixels per unit, over all real zooms: geometric between listed levels, and doubling beyond. */
export function zoomScale(resolutions: readonly number[]) {
  const last = resolutions.length - 1;
  const factorAfter = (level: number, within: boolean) => (within ? resolutions[level] / resolutions[level + 1] : 2);
  // Leaflet asks for the same zoom's scale at every vertex.
  const latest = { zoom: NaN, scale: NaN };
  return {
    scale(zoom: number): number {
      if (zoom !== latest.zoom) {
        const level = Math.min(last, Math.max(0, Math.floor(zoom)));
        latest.zoom = zoom;
        latest.scale = factorAfter(level, zoom >= 0 && level < last) ** (zoom - level) / resolutions[level];
      }
      return latest.scale;
    },
    zoom(scale: number): number {
      let level = 0;
      while (level < last && resolutions[level + 1] * scale >= 1 - 1e-15) level++;
      const ratio = resolutions[level] * scale;
      const zoom = level + Math.log2(ratio) / Math.log2(factorAfter(level, ratio >= 1 && level < last));
      return Math.abs(zoom - Math.round(zoom)) < 1e-12 ? Math.round(zoom) : zoom;
    },
  };
}
