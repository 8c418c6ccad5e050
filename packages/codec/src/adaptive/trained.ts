// Each format with its trained weights, which are part of it. A page that wants fewer bytes puts together its own.
import { format1 } from './format-1.js';
import { format2 } from './format-2.js';
import { NETWORK as filter } from './weights/1-filter.generated.js';
import { NETWORK as model } from './weights/1-model.generated.js';
import { NETWORK as chromaFilter } from './weights/2-chroma-filter.generated.js';
import { NETWORK as chromaModel } from './weights/2-chroma-model.generated.js';
import { NETWORK as lumaFilter } from './weights/2-luma-filter.generated.js';
import { NETWORK as lumaModel } from './weights/2-luma-model.generated.js';
import { NETWORK as psnrFilter } from './weights/2-psnr-filter.generated.js';

export const FORMAT_1 = /* @__PURE__ */ format1({ model, filter });

export const FORMAT_2 = /* @__PURE__ */ format2({
  lumaModel,
  chromaModel,
  lumaFilter: (tune) => (tune === 'psnr' ? psnrFilter : lumaFilter),
  chromaFilter,
});
