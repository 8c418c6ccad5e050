import { signal, useSignal } from '@preact/signals';
import { Dices } from 'lucide-preact';
import { Button } from '../../ui/buttons.js';
import { Slider } from '../../ui/fields.js';
import { Section } from '../../ui/layout.js';
import { useReaction } from '../../ui/use-reaction.js';
import { LatestOnlyWorker } from '../../work/latest-only.js';
import { evolve } from '../actions.js';
import { system } from '../state.js';
import { Gallery, type GalleryItem } from './gallery.js';

const MUTATIONS = 9;

const runner = new LatestOnlyWorker({ delay: 150, patience: 500 });
const percent = signal(40);

export function BreedPanel() {
  const mutations = useSignal<readonly GalleryItem[] | undefined>(undefined);
  const breed = (): void => {
    const [parent, strength] = [system.value, percent.value / 100];
    runner.run(async (worker) => {
      const children = await worker.breed(parent, MUTATIONS, strength);
      mutations.value = children.map((child, i) => ({ label: `Mutation ${i + 1}`, system: child }));
    });
  };
  useReaction(breed);

  return (
    <Section title="Pick one to breed from it">
      <div class="row">
        <Slider
          label="Strength"
          min={5}
          max={100}
          step={5}
          value={percent.value}
          text={`${percent.value}%`}
          onChange={(value) => (percent.value = value)}
        />
        <Button icon={Dices} label="Breed again" onClick={breed} />
      </div>
      <Gallery items={mutations.value ?? []} onPick={evolve} />
      {mutations.value?.length === 0 && <p class="hint">A system with no attractor has no mutations.</p>}
    </Section>
  );
}
