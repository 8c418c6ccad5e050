import { FilePlus2, Pencil } from 'lucide-preact';
import { useRef, useState } from 'preact/hooks';
import { Button, IconButton } from '../ui/buttons.js';
import { rename, startAfresh } from './actions.js';
import { system } from './state.js';

export function Title() {
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const { name, maps } = system.value;

  const finish = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    rename(currentTarget.value);
    setTyped(undefined);
  };
  const press = ({ key }: KeyboardEvent): void => {
    if (!field.current) return;
    if (key === 'Escape') field.current.value = name;
    if (key === 'Escape' || key === 'Enter') field.current.blur();
  };
  const begin = (): void => {
    field.current?.focus();
    field.current?.select();
  };

  return (
    <div class="title">
      <input
        ref={field}
        class="name"
        aria-label="Name"
        autocomplete="off"
        spellcheck={false}
        value={typed ?? name}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={press}
        onBlur={finish}
      />
      <span>{maps.length === 1 ? '1 map' : `${maps.length} maps`}</span>
      <IconButton icon={Pencil} label="Rename" onClick={begin} />
      <Button icon={FilePlus2} label="New" onClick={startAfresh} />
    </div>
  );
}
