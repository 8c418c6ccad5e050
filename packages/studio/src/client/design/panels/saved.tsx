import { useComputed } from '@preact/signals';
import { Trash2 } from 'lucide-preact';
import { formatCount } from '../../format.js';
import { IconButton } from '../../ui/buttons.js';
import { Section } from '../../ui/layout.js';
import { NameInput } from '../../ui/typed-input.js';
import { deleteSaved, designs, openSaved, renameSaved } from '../saving.js';
import { history } from '../state.js';
import type { Saved } from '../store/library.js';
import { Thumbnail, useThumbnails } from './gallery.js';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function SavedPanel() {
  const items = useComputed(() => designs.value.map(({ id, system }) => ({ label: id, system })));
  const bitmaps = useThumbnails(items.value);
  return (
    <Section title="Your designs">
      <ul class="designs">
        {designs.value.map((saved) => (
          <Row key={saved.id} saved={saved} bitmap={bitmaps.get(saved.id)} />
        ))}
      </ul>
      <p class="hint">
        Whatever you edit or name is saved here, in this browser. Pick a picture to open it, or type over its
        name.
      </p>
    </Section>
  );
}

function Row({ saved, bitmap }: { saved: Saved; bitmap?: ImageBitmap }) {
  const { name, maps } = saved.system;
  return (
    <li aria-current={saved.id === history.present.value.id}>
      <button type="button" aria-label={`Open ${name}`} title="Open" onClick={() => openSaved(saved)}>
        <Thumbnail bitmap={bitmap} />
      </button>
      <div>
        <NameInput
          label="Name of the saved design"
          value={name}
          onChange={(text) => renameSaved(saved, text)}
        />
        <span class="hint">
          {formatCount(maps.length, 'map')} · {TIME.format(saved.time)}
        </span>
      </div>
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => deleteSaved(saved)} />
    </li>
  );
}
