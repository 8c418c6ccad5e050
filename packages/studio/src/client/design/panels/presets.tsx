import { PRESET_NAMES, preset } from '@fic/ifs-core';
import { titled } from '../../format.js';
import { Section } from '../../ui/layout.js';
import { load } from '../actions.js';
import { Gallery } from './gallery.js';

const PRESETS = PRESET_NAMES.map((name) => ({ label: titled(name), system: preset(name) }));

export function PresetsPanel() {
  return (
    <Section title="Start from a classic">
      <Gallery items={PRESETS} onPick={(system) => load({ system })} />
    </Section>
  );
}
