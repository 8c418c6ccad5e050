// The worker for formats 1 and 2.
import { adaptiveDecoder, format1, format2 } from '@fic/codec/internal';
import { serve } from './serve.js';

serve(({ version }, part) =>
  adaptiveDecoder(
    version === 1
      ? format1({ model: part('1-model'), filter: part('1-filter') })
      : format2({
          lumaModel: part('2-luma-model'),
          chromaModel: part('2-chroma-model'),
          lumaFilter: (tune) => part(tune === 'psnr' ? '2-psnr-filter' : '2-luma-filter'),
          chromaFilter: part('2-chroma-filter'),
        }),
  ),
);
