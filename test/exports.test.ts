// Every name here is a promise. A name may be added; none may be removed.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const PROMISED = {
  codec: `
    BlockMap Coder Form MaximumNorm Search Channels CollageReport compare Comparison decode Decoded DecodeOptions DEFAULT_EFFORT
    DEFAULT_MAX_PIXELS DEFAULT_QUALITY drawPartition encode Encoded EncodeOptions FicError FicErrorCode
    Header inspect Inspection iterations Job mapsAsJson measureCollage PartitionOptions Picture PlaneMaps
    psnr RangeBlock readHeader readMaps Rectangle runJob ssim ssimulacra2 Start SymbolKind toGrey
    Metadata PictureLike readMetadata toImageData Tune`,
  'ifs-core': `
    addressDistance Addresses addressesOf affine AffineMap affinityDimension Analysis analyze applyIsometry applyMap bounds
    boxDimension Camera chaosPoints Cobweb cobweb CobwebOptions cobwebSvg Collage collage Colouring
    ComplexName compose Contraction contractionFactor contractionOf contractivity Convergence createSystem
    Distance distanceBetween Drawing embedSystems Entry findFixedPoint Fit fit FitOptions FixedPoint fixedPoint frame fromParts hausdorffDistance
    IfsError IfsErrorCode IntervalMap invert isFlameFile Isometry Job JobResult JobRunner LIMITS locate Look MapParts
    Method morph orbit Overlap overlap PALETTE_NAMES Place Point polygonGame PolygonOptions preset PRESET_NAMES
    Raster readSystems render Rendering RenderOptions renderSteps renderSvg runJob Shape shapeOf ShapeOptions
    similarityDimension Stability StartShape Subject Superfractal System SystemParts View Work WorkOptions
    writeIfs writeJson`,
  flame: `
    adjustFlame embedFlame FlameSettings Flame FlameEntry FlameJob FlameOptions FlameRendering loopFlame morphFlames ReadFlameOptions readFlames
    readPalette renderFlame runJob writeFlame WriteFlameOptions`,
  node: `
    decodeBytes decodeFile DecodeFileOptions DecodeOptions DecodeResult encodeBytes encodeFile EncodeFileOptions
    EncodeOptions EncodeResult FileError FileErrorCode FormatOptions Image ImageLike ImageType Input Note NoteCode Path
    readImage ReadOptions toImageBytes writeImage`,
  web: 'decodeToImageData FicImageElement ImageDataOptions',
};
const PAGES = { flame: 'docs/flames.md', web: 'docs/web.md' };

/** The values and the types that a library's entry file names. */
function exportsOf(library) {
  const text = readFileSync(
    `packages/${library === 'flame' ? 'ifs-core/src/flame' : `${library}/src`}/index.ts`,
    'utf8',
  );
  const { statements } = ts.createSourceFile('index.ts', text, ts.ScriptTarget.Latest);
  return statements.flatMap(({ exportClause }) => exportClause?.elements.map(({ name }) => name.text) ?? []);
}

describe.each(Object.keys(PROMISED))('fic/%s', (library) => {
  const names = PROMISED[library].trim().split(/\s+/);

  it('exports exactly what is promised', () => {
    expect(exportsOf(library).sort()).toEqual(names.toSorted());
  });

  it('documents every export', () => {
    const page = readFileSync(PAGES[library] ?? `docs/library-${library}.md`, 'utf8');
    expect(names.filter((name) => !new RegExp(`\`[^\`\n]*\\b${name}\\b[^\`\n]*\``).test(page))).toEqual([]);
  });
});
