/** Capabilities for EPSG:3035, whose corners are northing first, with two levels that differ in origin and tile size. */
export function capabilities(address = 'https://example.org') {
  const matrix = (id, resolution, corner, size, count) =>
    `<TileMatrix><ows:Identifier>${id}</ows:Identifier><ScaleDenominator>${resolution / 0.00028}</ScaleDenominator>
     <TopLeftCorner>${corner}</TopLeftCorner><TileWidth>${size}</TileWidth><TileHeight>${size}</TileHeight>
     <MatrixWidth>${count}</MatrixWidth><MatrixHeight>${count}</MatrixHeight></TileMatrix>`;
  return `<?xml version="1.0"?><!-- <Layer> -->
<Capabilities xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:OperationsMetadata><ows:Operation name="GetTile"><ows:DCP><ows:HTTP>
    <ows:Get xlink:href="${address}/kvp?key=1&amp;"/></ows:HTTP></ows:DCP></ows:Operation></ows:OperationsMetadata>
  <Contents>
    <Layer><ows:Identifier><![CDATA[land & sea]]></ows:Identifier>
      <ows:WGS84BoundingBox><ows:LowerCorner>15 46</ows:LowerCorner><ows:UpperCorner>17 48</ows:UpperCorner></ows:WGS84BoundingBox>
      <Style><ows:Identifier>night</ows:Identifier></Style><Style isDefault='true'><ows:Identifier>day</ows:Identifier></Style>
      <Format>image/png</Format><Dimension><ows:Identifier>Time</ows:Identifier><Default>2020</Default></Dimension>
      <TileMatrixSetLink><TileMatrixSet>europe</TileMatrixSet></TileMatrixSetLink>
      <ResourceURL format="image/png" resourceType="tile" template="${address}/rest/{Style}/{Time}/{TileMatrix}/{TileRow}/{TileCol}.png"/>
    </Layer>
    <TileMatrixSet><ows:Identifier>europe</ows:Identifier><ows:SupportedCRS>urn:ogc:def:crs:EPSG::3035</ows:SupportedCRS>
      ${matrix('eu:fine', 5, '2700123 4700321', 512, 100)}${matrix('eu:coarse', 1000, '3000000 4500000', 200, 3)}
    </TileMatrixSet>
  </Contents>
</Capabilities>`;
}
