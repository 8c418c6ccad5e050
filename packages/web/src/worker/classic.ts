// The worker for format 3, which has no weights.
import { classicDecoder, SIMD_DECODER } from '@fic/codec/internal';
import { serve } from './serve.js';

serve(() => classicDecoder(SIMD_DECODER));
