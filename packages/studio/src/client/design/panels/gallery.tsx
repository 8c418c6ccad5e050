import type { System } from '@fic/ifs-core';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LatestOnlyWorker } from '../../work/latest-only.js';
import { paper } from '../state.js';

export interface GalleryItem {
  label: string;
  system: System;
  chosen?: boolean;
}

interface GalleryProps {
  items: readonly GalleryItem[];
  onPick: (system: System) => void;
}

/** One gallery is in sight at a time. */
const runner = new LatestOnlyWorker({ delay: 30, patience: 500 });

/** Draws the thumbnails of some items, and again whenever they are another list. Labels tell them apart. */
export function useThumbnails(items: readonly GalleryItem[]): ReadonlyMap<string, ImageBitmap | undefined> {
  const [bitmaps, setBitmaps] = useState(new Map<string, ImageBitmap | undefined>());
  const background = paper.value;
  useLayoutEffect(() => {
    runner.run(async (worker, superseded) => {
      for (const { label, system } of items) {
        const bitmap = await worker.drawThumbnail(system, background);
        if (superseded.aborted) return;
        setBitmaps((old) => new Map(old).set(label, bitmap));
      }
    });
    return () => runner.cancel();
  }, [items, background]);
  return bitmaps;
}

/** Systems to pick from, by their pictures. */
export function Gallery({ items, onPick }: GalleryProps) {
  const bitmaps = useThumbnails(items);
  return (
    <div class="gallery">
      {items.map(({ label, system, chosen }) => (
        <button key={label} type="button" aria-pressed={chosen} onClick={() => onPick(system)}>
          <Thumbnail bitmap={bitmaps.get(label)} />
          {label}
        </button>
      ))}
    </div>
  );
}

export function Thumbnail({ bitmap }: { bitmap?: ImageBitmap }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    context?.reset();
    if (bitmap) context?.drawImage(bitmap, 0, 0);
  }, [bitmap]);
  return <canvas class="thumbnail" ref={canvas} width={200} height={200} />;
}
