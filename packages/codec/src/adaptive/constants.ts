// The numbers that the kernels, their host and the training must agree on. Both AssemblyScript and TypeScript compile
// this file, so it holds only whole numbers and enums.

/** The probability model's outputs. A run of decisions takes the slots up to the next name. */
export enum Slot {
  Prediction = 0,
  Divides = 1,
  AcrossY = 2,
  Nonzero = 3,
  Negative = 4,
  AboveOne = 5,
  Magnitude = 7,
  Mapped = 13,
  Centred = 15,
  CentredContrast = 16,
  Contrast = 19,
  Inverted = 22,
  Isometry = 23,
  OffsetX = 30,
  OffsetY = 35,
  FarOffsetY = 40,
  OffsetSign = 45,
  Copied = 47,
  Repeated = 48,
  SameRow = 49,
  FromLuma = 50,
  LumaInverted = 51,
  LumaContrast = 52,
}
/** An observer is told these for what is coded outside the model. Bypass bits belong with the decision before. */
export const BYPASS_SLOT = -1;
export const STEP_MAP_SLOT = -2;

// The model's inputs: the edge segments, five facts about the block, three about the plane, and chroma's guides.
export const BLOCK_INPUTS = 48;
export const GUIDE_INPUTS = 56;
export const MAX_INPUTS = 72;
/** 1.0 as an input or an output of the model. */
export const ONE = 128;
/** Its weights are in units of 2 to the minus this. */
export const WEIGHT_SHIFT = 10;
export const HIDDEN_COUNT = 32;
export const OUTPUT_COUNT = 64;
/** Each side of a block is 1, 2, or longer, and each of the nine combinations has its own net. */
export const NET_COUNT = 9;

// One net in memory, in bytes: the first layer's weights as [input pair][hidden][2], its biases, then a row of weights
// for each output, and their biases.
export const HIDDEN_BIASES = 2 * MAX_INPUTS * HIDDEN_COUNT;
export const OUTPUT_WEIGHTS = HIDDEN_BIASES + 4 * HIDDEN_COUNT;
export const OUTPUT_BIASES = OUTPUT_WEIGHTS + 2 * OUTPUT_COUNT * HIDDEN_COUNT;
export const NET_BYTES = OUTPUT_BIASES + 4 * OUTPUT_COUNT;

/** The channels of each of the filter's hidden layers. */
export const FEATURES = 16;
/** The strength at which the filter's correction is applied as it is. */
export const FULL_STRENGTH = 6;
/** The filter reads at most this many samples beyond each edge of a plane. */
export const BORDER = 8;

/** The step map has a cell for each 16×16 pixels, in rows of this many. */
export const CELL_LOG = 4;
export const CELLS_ACROSS = 32;
export const MAX_CELL = 15;

/** The encoder's distortion weights have a patch for each 4×4 samples, in rows of this many. */
export const PATCH_LOG = 2;
export const PATCHES_ACROSS = 128;

// The kinds of map. A flat block has none, which is 0.
/** The domain is twice the block's size, in the same plane. */
export const SHRINK = 1;
/** The domain is the luma at the block's own place. */
export const FROM_LUMA = 2;
/** The domain has the block's size, and is taken as it is, mean and all. */
export const COPY = 3;

/** A range block as the kernels describe it to their host: a 32-bit word for each of these. */
export enum BlockField {
  X,
  Y,
  Width,
  Height,
  Mean,
  Kind,
  /** The contrast, in 32nds. */
  Gain,
  Isometry,
  /** The domain's corner, in samples of the plane. */
  DomainX,
  DomainY,
  Count,
}
