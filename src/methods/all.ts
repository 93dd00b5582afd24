// Every method. `prjkit/module` exports these names, and users' modules import them, so none may change.
export { aitoff, winkelTripel } from './aitoff.js';
export { albers } from './albers.js';
export { azimuthalEquidistant, modifiedAzimuthalEquidistant } from './azimuthal-equidistant.js';
export { bonne, bonneSouth } from './bonne.js';
export { cassini, hyperbolicCassini } from './cassini.js';
export { colombiaUrban } from './colombia-urban.js';
export { crasterParabolic } from './craster-parabolic.js';
export { cylindricalEqualArea, cylindricalEqualAreaSpherical } from './cylindrical-equal-area.js';
export { eckertI, eckertII, eckertIII, eckertIV, eckertV, eckertVI } from './eckert.js';
export { equalEarth } from './equal-earth.js';
export { equidistantConic } from './equidistant-conic.js';
export { equidistantCylindrical, equidistantCylindricalSpherical } from './equidistant-cylindrical.js';
export { gallStereographic } from './gall-stereographic.js';
export { gaussSchreiber } from './gauss-schreiber.js';
export { geostationarySweepY, geostationarySweepX } from './geostationary.js';
export { gnomonic } from './gnomonic.js';
export { goode, interruptedGoode, interruptedGoodeOcean } from './goode.js';
export { guam } from './guam.js';
export { hammer } from './hammer.js';
export { hotineA, hotineB, hotineUnrotated } from './hotine.js';
export { hotineTwoPoint, hotineTwoPointUnrotated } from './hotine-two-point.js';
export { krovak, krovakNorth, krovakModified, krovakModifiedNorth } from './krovak.js';
export { laborde } from './laborde.js';
export { lambertAzimuthal, lambertAzimuthalSpherical } from './lambert-azimuthal.js';
export {
  lambert1SP,
  lambertWestOrientated,
  lambert1SPVariantB,
  lambert2SP,
  lambertMichigan,
  lambertBelgium,
} from './lambert-conformal-conic.js';
export { lambertNearConformal } from './lambert-near-conformal.js';
export { loximuthal } from './loximuthal.js';
export { mercatorA, mercatorB, mercatorC, pseudoMercator, mercatorSpherical } from './mercator.js';
export { miller } from './miller.js';
export { mollweide } from './mollweide.js';
export { naturalEarth, naturalEarthII } from './natural-earth.js';
export { newZealandMapGrid } from './new-zealand-map-grid.js';
export { rotatedPole } from './oblique-transformation.js';
export { orthographic, orthographicSpherical, localOrthographic } from './orthographic.js';
export { patterson, compactMiller } from './patterson.js';
export { peirceSquare, peirceDiamond } from './peirce.js';
export { verticalPerspective, tiltedPerspective } from './perspective.js';
export { polarA, polarB, polarC } from './polar-stereographic.js';
export { polyconic } from './polyconic.js';
export { quadrilateralizedCube } from './quadrilateralized-cube.js';
export { quarticAuthalic, flatPolarQuartic } from './quartic.js';
export { robinson } from './robinson.js';
export { sinusoidal } from './sinusoidal.js';
export { obliqueStereographic, stereographic } from './stereographic.js';
export { times } from './times.js';
export { transverseMercator, transverseMercatorSouth, transverseMercator3D } from './transverse-mercator.js';
export { transverseMercatorZoned } from './transverse-mercator-zoned.js';
export { tunisiaMiningGrid } from './tunisia-mining-grid.js';
export { twoPointEquidistant } from './two-point-equidistant.js';
export { vanDerGrinten } from './van-der-grinten.js';
export { wagnerIV, wagnerV, wagnerVII } from './wagner.js';
export { winkelI, winkelII } from './winkel.js';
