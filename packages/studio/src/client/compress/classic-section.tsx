// The classic coder's flags.
import { MAX_CONTRASTS } from '@fic/codec/internal';
import { RotateCcw } from 'lucide-preact';
import { Button } from '../ui/buttons.js';
import { Segmented, Select } from '../ui/fields.js';
import { Section } from '../ui/layout.js';
import { within } from '../ui/quantities.js';
import { NumberField } from '../ui/typed-input.js';
import { adjust, BLOCK_SIDES, CLASSIC_DEFAULTS, CONTRAST, DOMAIN_STEPS, settings } from './settings.js';

const numbered = <T extends number>(values: readonly T[]) =>
  values.map((value) => [value, String(value)] as const);

const SEARCHES = [
  [undefined, 'Default'],
  ['full', 'Full'],
  ['saupe', 'Saupe'],
  ['fisher', 'Fisher'],
] as const;
const FORMS = [
  ['mean', 'Its block’s mean'],
  ['offset', 'An offset'],
] as const;

export function ClassicSection() {
  const { leastBlock, largestBlock, domainStep, isometries, maxContrast, search, form } = settings.value;
  const isDefault = Object.entries(CLASSIC_DEFAULTS).every(
    ([name, value]) => Reflect.get(settings.value, name) === value,
  );
  return (
    <Section title="Blocks and maps">
      <Segmented
        label="Smallest range block"
        options={numbered(BLOCK_SIDES)}
        value={leastBlock}
        onChange={(side) => adjust({ leastBlock: side, largestBlock: Math.max(side, largestBlock) })}
      />
      <Segmented
        label="Largest range block"
        options={numbered(BLOCK_SIDES)}
        value={largestBlock}
        onChange={(side) => adjust({ largestBlock: side, leastBlock: Math.min(side, leastBlock) })}
      />
      <Segmented label="Search" options={SEARCHES} value={search} onChange={(search) => adjust({ search })} />
      <Select
        label="Domain step"
        options={[[undefined, 'Default'], ...numbered(DOMAIN_STEPS)]}
        value={domainStep}
        onChange={(domainStep) => adjust({ domainStep })}
      />
      <Select
        label="Isometries"
        options={numbered([1, 8] as const)}
        value={isometries}
        onChange={(isometries) => adjust({ isometries })}
      />
      <NumberField
        label="Largest contrast"
        value={maxContrast ?? MAX_CONTRASTS[form]}
        step={0.05}
        read={within(CONTRAST)}
        onChange={(typed) => adjust({ maxContrast: typed === MAX_CONTRASTS[form] ? undefined : typed })}
      />
      <Segmented label="A map stores" options={FORMS} value={form} onChange={(form) => adjust({ form })} />
      <Button
        icon={RotateCcw}
        label="Back to the defaults"
        disabled={isDefault}
        onClick={() => adjust(CLASSIC_DEFAULTS)}
      />
    </Section>
  );
}
