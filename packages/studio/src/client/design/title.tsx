import { FilePlus2, Pencil } from 'lucide-preact';
import { useRef } from 'preact/hooks';
import { formatCount } from '../format.js';
import { Button, IconButton } from '../ui/buttons.js';
import { NameInput } from '../ui/typed-input.js';
import { rename, startAfresh } from './actions.js';
import { unsaved } from './saving.js';
import { history, system } from './state.js';

export function Title() {
  const field = useRef<HTMLInputElement>(null);
  const { name, maps } = system.value;
  const begin = (): void => {
    field.current?.focus();
    field.current?.select();
  };
  return (
    <>
      <div class="title">
        <NameInput inputRef={field} label="Name" value={name} onChange={rename} onCancel={history.retract} />
        <span>{formatCount(maps.length, 'map')}</span>
        <IconButton icon={Pencil} label="Rename" onClick={begin} />
        <Button icon={FilePlus2} label="New" onClick={startAfresh} />
      </div>
      {unsaved.value && (
        <p class="hint alarming" role="alert">
          This design is not saved, as the browser’s storage is full or switched off. Download it as JSON, or
          delete some under Saved.
        </p>
      )}
    </>
  );
}
