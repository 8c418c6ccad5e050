import type { Start } from '@fic/codec';
import { Pause, Play } from 'lucide-preact';
import { pickPicture } from '../picker.js';
import { IconButton } from '../ui/buttons.js';
import { Select, Slider } from '../ui/fields.js';
import { goTo, pause, play, playFrom, playing, start, step, steps } from './view.js';

const STARTS: [Start | undefined | 'ask', string][] = [
  [undefined, 'Flat blocks'],
  ['black', 'Black'],
  ['white', 'White'],
  ['noise', 'Noise'],
  ['ask', 'A picture…'],
];

function choose(choice: Start | undefined | 'ask'): void {
  if (choice === 'ask') pickPicture((_name, { picture }) => playFrom(picture));
  else playFrom(choice);
}

export function Scrubber() {
  const at = step.value ?? steps.value;
  const options =
    typeof start.value === 'object' ? [[start.value, 'Your picture'] as const, ...STARTS] : STARTS;
  return (
    <div class="scrubber">
      <IconButton
        icon={playing.value ? Pause : Play}
        label={playing.value ? 'Pause' : 'Play the iterations'}
        disabled={steps.value === 0}
        onClick={playing.value ? pause : play}
      />
      <Slider
        label="Iteration"
        min={0}
        max={steps.value}
        value={at}
        text={`${at} of ${steps.value}`}
        disabled={steps.value === 0}
        onChange={(iteration) => {
          pause();
          goTo(iteration);
        }}
      />
      <Select
        label="Start from"
        options={options}
        value={start.value}
        disabled={steps.value === 0}
        onChange={choose}
      />
    </div>
  );
}
