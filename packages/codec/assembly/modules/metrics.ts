export { setBackground } from '../metrics/colour';
export { MAX_SPAN, ORIGINAL_ROW, OTHER_ROW, setChannels } from '../metrics/rows';
export { addScalesRow, beginScales, SUMS, WANTED } from '../metrics/scales';
export { addSsimRow, beginSsim, MAX_WINDOWS, SSIM_SUMS, WEIGHTS_ACROSS, WEIGHTS_DOWN } from '../metrics/ssim';
