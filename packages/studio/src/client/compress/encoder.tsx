import { Segmented, Slider } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { readKilobytes, within } from '../ui/quantities.js';
import { NumberField } from '../ui/typed-input.js';
import { ClassicSection } from './classic-section.js';
import { encoding } from './encoding.js';
import {
  AIMS,
  type Aim,
  adjust,
  EFFORT,
  FIRST_KILOBYTES,
  KILOBYTES,
  QUALITY,
  settings,
  TOLERANCE,
} from './settings.js';
import { compressed, original } from './state.js';

const CODERS = [
  ['adaptive', 'Adaptive'],
  ['classic', 'Classic'],
] as const;
const AIM_NAMES = { quality: 'A quality', size: 'A size', lossless: 'Lossless', tolerance: 'A tolerance' };
const TUNES = [
  ['perceptual', 'The eye'],
  ['psnr', 'PSNR'],
] as const;

function aimFor(aim: Aim): void {
  const present = compressed.value && Number((compressed.value.bytes.length / 1000).toPrecision(2));
  adjust(aim === 'size' ? { aim, kilobytes: settings.value.kilobytes ?? present } : { aim });
}

/** What the settings came to, where they do not say it themselves. */
function outcome(): string | undefined {
  const [{ aim }, file] = [settings.value, compressed.value];
  if (file?.quality === undefined || encoding.busy.value || aim === 'lossless') return undefined;
  if (file.coder === 'lossless') {
    const claim = file.exact ? 'It is lossless' : 'It keeps the converted samples';
    return `${claim}, since that ${aim === 'size' ? 'fits' : 'is no larger'}.`;
  }
  return aim === 'size' ? `That came to quality ${Math.round(file.quality)}.` : undefined;
}

export function Encoder() {
  const { coder, aim, quality, kilobytes = FIRST_KILOBYTES, tolerance, tune, effort } = settings.value;
  if (compressed.value && !original.value) {
    return (
      <Section title="Encode">
        <p class="hint">A .fic holds no original. Open a picture to encode and compare.</p>
      </Section>
    );
  }
  const remark = outcome();
  return (
    <>
      <Section title="Encode">
        <Segmented label="Coder" options={CODERS} value={coder} onChange={(coder) => adjust({ coder })} />
        <Segmented
          label="Aim for"
          options={AIMS[coder].map((each) => [each, AIM_NAMES[each]] as const)}
          value={aim}
          onChange={aimFor}
        />
        {aim === 'quality' && (
          <Slider label="Quality" {...QUALITY} value={quality} onChange={(quality) => adjust({ quality })} />
        )}
        {aim === 'size' && (
          <NumberField
            label="Target size"
            unit="kB"
            value={kilobytes}
            step={1}
            read={within(KILOBYTES, readKilobytes)}
            onChange={(kilobytes) => adjust({ kilobytes })}
          />
        )}
        {aim === 'tolerance' && (
          <NumberField
            label="RMS collage error"
            unit="levels"
            value={tolerance}
            step={1}
            read={within(TOLERANCE)}
            onChange={(tolerance) => adjust({ tolerance })}
          />
        )}
        {remark && <p class="hint">{remark}</p>}
        <Slider label="Effort" {...EFFORT} value={effort} onChange={(effort) => adjust({ effort })} />
        {coder === 'adaptive' && aim !== 'lossless' && (
          <Segmented label="Tune for" options={TUNES} value={tune} onChange={(tune) => adjust({ tune })} />
        )}
        <p class="hint">Drop, paste or open your own picture. It never leaves this device.</p>
      </Section>
      {coder === 'classic' && <ClassicSection />}
    </>
  );
}
