interface Decoded extends Picture { iterations: number; area: Rectangle; }
interface DecodeOptions extends TileOptions, ViewOptions { maxPixels?: number; }
declare function decode(bytes: Uint8Array, options?: DecodeOptions): Promise<Decoded>;
interface Header { version: number; width: number; height: number; channels: Channels; lossless: boolean; iterations: number; tiles: number; }
interface Inspection extends Header { bytes: number; blocks: number; mappedBlocks: number; mappedArea: number; bits: Record<SymbolKind, number>; blockSizes: Record<string, number>; }
declare function inspect(bytes: Uint8Array, { maxPixels }?: { maxPixels?: number; }): Inspection;
declare function readHeader(bytes: Uint8Array, { maxPixels }?: { maxPixels?: number; }): Header;
type SymbolKind = 'container' | 'partition' | 'means' | 'mapFlags' | 'contrasts' | 'isometries' | 'offsets';
type Start = 'black' | 'white' | 'noise' | Picture;
declare const DEFAULT_EFFORT = 5;
interface Encoded { bytes: Uint8Array; quality: number; }
interface EncodeOptions extends Work { quality?: number; targetSize?: number; targetPsnr?: number; lossless?: boolean; effort?: number; block?: number; maps?: boolean; maxPixels?: number; }
declare function encode(picture: Picture, options?: EncodeOptions): Promise<Encoded>;
declare const DEFAULT_QUALITY = 60;
declare class FicError extends Error { readonly code: FicErrorCode; readonly name = "FicError"; constructor(code: FicErrorCode, message: string); }
type FicErrorCode = 'not-fic' | 'newer-version' | 'damaged' | 'too-large' | 'bad-picture' | 'bad-option' | 'unreachable-target';
interface BlockMap { domain: Rectangle; isometry: Isometry; contrast: number; }
interface RangeBlock extends Rectangle { mean: number; map?: BlockMap; }
interface Rectangle extends Size { x: number; y: number; }
declare function runJob({ task, input }: Job): unknown;
interface Comparison { psnr: number; ssim: number; rmse: number; maxError: number; differingPixels: number; }
declare function compare(a: Picture, b: Picture): Comparison;
declare function psnr(a: Picture, b: Picture): number;
declare function ssim(a: Picture, b: Picture): number;
type Channels = 1 | 2 | 3 | 4;
declare const DEFAULT_MAX_PIXELS: number;
interface Picture { width: number; height: number; channels: Channels; data: Uint8Array; }
declare function toGrey(picture: Picture): Picture;
interface CollageReport { collageError: number; attractorError: number; decodedError: number; distances: number[]; convergenceRate: number; lipschitz: Lipschitz; collageBound: number | null; }
declare function measureCollage(bytes: Uint8Array, picture: Picture, options?: Work & { maxPixels?: number; }): Promise<CollageReport>;
declare function iterations(bytes: Uint8Array, options?: DecodeOptions): AsyncGenerator<Decoded, void>;
declare function mapsAsJson(bytes: Uint8Array, { maxPixels }?: { maxPixels?: number; }): Generator<string>;
interface PlaneMaps { name: 'grey' | 'luma' | 'red-blue' | 'green-purple' | 'alpha'; blocks: RangeBlock[]; }
declare function readMaps(bytes: Uint8Array, { crop, maxPixels }?: { crop?: Rectangle; maxPixels?: number; }): PlaneMaps[];
declare function drawPartition(bytes: Uint8Array, options?: PartitionOptions): Promise<Picture>;
interface PartitionOptions extends Work { scale?: number; maxPixels?: number; }
type Job = any;
interface TileOptions extends Work { iterations?: number; start?: Start; filter?: boolean; }
interface ViewOptions { scale?: number; width?: number; crop?: Rectangle; }
type Work = WorkOptions<Job, unknown>;
type Isometry = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
interface Size { width: number; height: number; }
interface Lipschitz { least: number; most: number; }
interface WorkOptions<Job, Result> { run?: JobRunner<Job, Result>; threads?: number; signal?: AbortSignal; onProgress?: (done: number) => void; }
type JobRunner<Job, Result> = (job: Job) => Result | Promise<Result>;
export { Decoded, DecodeOptions, decode, Header, Inspection, inspect, readHeader, SymbolKind, Start, DEFAULT_EFFORT, Encoded, EncodeOptions, encode, DEFAULT_QUALITY, FicError, FicErrorCode, BlockMap, RangeBlock, Rectangle, runJob, Comparison, compare, psnr, ssim, Channels, DEFAULT_MAX_PIXELS, Picture, toGrey, CollageReport, measureCollage, iterations, mapsAsJson, PlaneMaps, readMaps, drawPartition, PartitionOptions, Job };
