import { useLayoutEffect, useState } from 'preact/hooks';
import type { Listing } from '../../shared/files.js';
import { Select } from './fields.js';

interface EntriesProps<T> {
  fileName: string;
  listings: Listing<T>[];
  /** What is on the stage, which may be none of them by now. */
  subject: T;
  onPick: (listing: Listing<T>) => void;
}

/** The choice between the entries of a file that has several. */
export function Entries<T>({ fileName, listings, subject, onPick }: EntriesProps<T>) {
  // The choice stays on an entry that is not on the stage, yet or ever, so that the arrow keys can pass it.
  const [picked, setPicked] = useState<Listing<T>>();
  useLayoutEffect(() => setPicked(undefined), [subject, listings]);
  if (listings.length < 2) return null;
  const shown = picked ?? listings.find((entry) => entry.subject === subject);
  const options = listings.map(
    (entry) => [entry, entry.subject ? entry.name : `${entry.name} (cannot be drawn)`] as const,
  );
  return (
    <Select
      label={`In ${fileName}`}
      options={shown ? options : [[undefined, 'Pick an entry…'], ...options]}
      value={shown}
      onChange={(entry) => {
        setPicked(entry);
        if (entry) onPick(entry);
      }}
    />
  );
}
