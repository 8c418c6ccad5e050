declare function addressDistance(system: System, first: string, second: string): number;
declare function locate(system: System, address: string): Place;
interface Place { address: string; point: number[]; cell?: { map: AffineMap; bounds: number[]; }; orbit: { address: string; point: number[]; }[]; }
interface Analysis { contractivity: number; contraction: Contraction; bounds: number[]; similarityDimension: number | null; similarityIsUpperBound: boolean; boxDimension: number; overlap: Overlap; overlapTolerance: number; }
declare function analyze(system: System): Analysis;
declare function boxDimension(system: System, boxes?: number): number;
declare function similarityDimension(system: System): number | null;
interface Addresses { addresses: string[]; tolerance: number; complete: boolean; }
declare function addressesOf(system: System, point: Point): Addresses;
type Overlap = 'disconnected' | 'just-touching' | 'overlapping' | 'undecided';
declare function overlap(system: System): Overlap;
declare function bounds(system: System): number[];
type Contraction = 'strict' | 'eventual' | 'average' | 'none';
declare function contractionOf(system: System): Contraction;
interface Cobweb extends Required<CobwebOptions> { orbit: number[]; escaped: boolean; fixedPoints: { x: number; slope: number; stability: Stability; }[]; }
interface CobwebOptions { map?: IntervalMap; parameter?: number; from?: number; steps?: number; }
declare function cobweb(options?: CobwebOptions): Cobweb;
type IntervalMap = 'logistic' | 'tent' | 'linear';
type Stability = 'attracting' | 'repelling' | 'neutral';
declare function cobwebSvg(web: Cobweb): string;
declare class IfsError extends Error { readonly code: IfsErrorCode; readonly name = "IfsError"; constructor(code: IfsErrorCode, message: string); }
type IfsErrorCode = 'syntax' | 'newer-version' | 'bad-system' | 'bad-option' | 'unknown-name' | 'diverges' | 'not-contractive' | 'singular' | 'empty' | 'too-large';
interface Fit extends Collage { system: System; }
interface FitOptions extends Work { maps?: number; seed?: number; seconds?: number; view?: View; onImprove?: (system: System, iou: number) => void; }
declare function fit(shape: Shape, options?: FitOptions): Promise<Fit>;
interface Convergence<T> { distance: (a: T, b: T) => number; tolerance: number; maxIterations: number; }
interface FixedPoint<T> { value: T; iterations: number; converged: boolean; }
declare function findFixedPoint<T>(start: T, step: (value: T) => T, { distance, tolerance, maxIterations }: Convergence<T>): FixedPoint<T>;
declare function orbit<T>(start: T, step: (value: T) => T): Generator<T, never>;
type Entry = { name: string; line?: number; notes: string[]; } & ({ system: System; error?: undefined; } | { system?: undefined; error: IfsError; });
declare function writeIfs(system: System, comment?: string): string;
declare function writeJson({ name, maps, weights, moves, look }: System): string;
declare function readSystems(file: Uint8Array | string, name?: string): Entry[];
declare function applyIsometry(isometry: Isometry, [x, y]: readonly [ number, number ], { width, height }: { width: number; height: number; }): [ number, number ];
type Isometry = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
type Job = any;
type JobResult = any;
declare function runJob(job: Job): JobResult;
type Work = WorkOptions<Job, JobResult>;
declare const LIMITS: Readonly<{ fileBytes: number; maps: 1000; coefficient: 1000000000000000; pixels: number; side: 32768; points: 1000000000000; depth: 100000; svgShapes: 100000; }>;
interface AffineMap { readonly matrix: readonly number[]; readonly translation: readonly number[]; }
declare function affine(...row: number[]): AffineMap;
declare function applyMap({ matrix, translation }: AffineMap, point: Point): number[];
declare function compose(outer: AffineMap, inner: AffineMap): AffineMap;
declare const contractionFactor: (map: AffineMap) => number;
declare function fixedPoint({ matrix, translation }: AffineMap): number[] | undefined;
declare function fromParts({ scale, shear, rotation, translation }: MapParts): AffineMap;
declare function invert(map: AffineMap): AffineMap | undefined;
interface MapParts { scale?: number | readonly number[]; shear?: number | readonly number[]; rotation?: number | readonly number[]; translation?: readonly number[]; }
type Point = readonly number[];
type ComplexName = 'mandelbrot' | 'newton';
type Method = 'chaos' | 'hutchinson' | 'escape';
interface Raster { width: number; height: number; channels: 1 | 2 | 3 | 4; data: Uint8Array; }
interface Rendering { image: Raster; view: View; points: number; depth?: number; }
interface RenderOptions extends Look { method?: Method; size?: { width: number; height: number; } | number; view?: View; points?: number; seed?: number; depth?: number; start?: StartShape | Raster; orbit?: string; background?: string; gamma?: number; antialias?: number; }
type StartShape = 'square' | 'triangle' | 'disc' | 'line' | 'point';
type View = readonly [ x0: number, y0: number, x1: number, y1: number ];
declare const PALETTE_NAMES: readonly string[];
declare function chaosPoints(system: System, options?: Pick<RenderOptions, 'points' | 'seed' | 'view' | 'camera'>): Generator<number[][]>;
declare function frame(system: System, options?: RenderOptions): View;
declare function render(subject: Subject, options?: RenderOptions & Work): Promise<Rendering>;
declare function renderSteps(subject: Subject, options?: RenderOptions & Work): Promise<Rendering[]>;
type Subject = System | Superfractal | ComplexName;
interface Drawing { svg: string; width: number; height: number; view: View; depth: number; }
declare function renderSvg(system: System, given?: RenderOptions): Drawing;
interface Superfractal { systems: readonly System[]; variability: number; samples?: number; }
interface Collage { collageDistance: number; collageBound: number | null; attractorDistance: number; iou: number; view: View; }
declare function collage(system: System, shape: Shape, view?: View): Collage;
declare function hausdorffDistance(first: Shape, second: Shape): number;
interface Shape { width: number; height: number; mask: Uint8Array; }
declare function shapeOf(picture: Raster): Shape;
interface PolygonOptions { ratio?: number; rule?: string; }
declare function polygonGame(vertices: number, { ratio, rule }?: PolygonOptions): System;
declare const PRESET_NAMES: readonly string[];
declare function preset(wanted: string): System;
type Camera = readonly [ yaw: number, pitch: number ];
type Colouring = 'density' | 'map' | 'mask';
declare const contractivity: (system: System) => number;
declare function createSystem(parts: SystemParts, onNote?: (note: string) => void): System;
interface Look { readonly palette?: string; readonly colour?: Colouring; readonly camera?: Camera; }
interface System { readonly name: string; readonly maps: readonly AffineMap[]; readonly weights: readonly number[]; readonly moves?: readonly (readonly boolean[])[]; readonly look?: Look; }
interface SystemParts extends Partial<Omit<System, 'weights'>> { readonly maps: readonly AffineMap[]; readonly weights?: readonly (number | undefined)[]; }
type JobRunner<Job, Result> = (job: Job) => Result | Promise<Result>;
interface WorkOptions<Job, Result> { run?: JobRunner<Job, Result>; threads?: number; signal?: AbortSignal; onProgress?: (done: number) => void; }
export { addressDistance, locate, Place, Analysis, analyze, boxDimension, similarityDimension, Addresses, addressesOf, Overlap, overlap, bounds, Contraction, contractionOf, Cobweb, CobwebOptions, cobweb, IntervalMap, Stability, cobwebSvg, IfsError, IfsErrorCode, Fit, FitOptions, fit, Convergence, FixedPoint, findFixedPoint, orbit, Entry, writeIfs, writeJson, readSystems, applyIsometry, Isometry, Job, JobResult, runJob, Work, LIMITS, AffineMap, affine, applyMap, compose, contractionFactor, fixedPoint, fromParts, invert, MapParts, Point, ComplexName, Method, Raster, Rendering, RenderOptions, StartShape, View, PALETTE_NAMES, chaosPoints, frame, render, renderSteps, Subject, Drawing, renderSvg, Superfractal, Collage, collage, hausdorffDistance, Shape, shapeOf, PolygonOptions, polygonGame, PRESET_NAMES, preset, Camera, Colouring, contractivity, createSystem, Look, System, SystemParts, JobRunner, WorkOptions };
