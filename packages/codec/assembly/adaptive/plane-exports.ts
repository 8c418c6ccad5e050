// What the decoder's module and the encoder's both offer: parsing, iterating and filtering one plane.

export { STREAM } from '../range-coder';
export { setObserved } from './bitstream/decisions';
export { CHROMA_GUIDE, LUMA_GUIDE, prepareGuides } from './bitstream/guides';
export { INPUTS, setPlaneInputs } from './bitstream/inputs';
export { MODEL_WEIGHTS, setInputCount } from './bitstream/model';
export { countBlocks } from './blocks';
export { drawMeans, iterate, keepForChroma, LUMA, PICTURE } from './decoder/attractor';
export { drawNoise, keepPicture, largestChange } from './decoder/convergence';
export { FILTER_WEIGHTS } from './decoder/filter';
export { drawQuantiserMap, QUANTISER_MAP } from './decoder/quantiser-map';
export { STAGE, stage, unstage } from './staging';
export { prepareSteps, STEP_MAP, STEP_SCALES } from './steps';
export { setCoding, setSize, setTools } from './tile';
