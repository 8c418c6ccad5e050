import type { System } from '@fic/ifs-core';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Lane } from '../../work/lane.js';
import { paper } from '../state.js';

export interface Exhibit {
  label: string;
  system: System;
  chosen?: boolean;
}

interface GalleryProps {
  /** The thumbnails are drawn again whenever this is another list. */
  exhibits: readonly Exhibit[];
  onPick: (system: System) => void;
}

/** One gallery is in sight at a time. */
const lane = new Lane({ delay: 30, patience: 500 });

/** Systems to pick from, by their pictures. */
export function Gallery({ exhibits, onPick }: GalleryProps) {
  const [bitmaps, setBitmaps] = useState<readonly (ImageBitmap | undefined)[]>([]);
  const background = paper.value;
  useLayoutEffect(() => {
    lane.run(async (worker, superseded) => {
      for (const [index, { system }] of exhibits.entries()) {
        const bitmap = await worker.drawThumbnail(system, background);
        if (superseded.aborted) return;
        setBitmaps((old) => exhibits.map((_, i) => (i === index ? bitmap : old[i])));
      }
    });
    return () => lane.cancel();
  }, [exhibits, background]);

  return (
    <div class="gallery">
      {exhibits.map(({ label, system, chosen }, index) => (
        <button key={label} type="button" aria-pressed={chosen} onClick={() => onPick(system)}>
          <Thumbnail bitmap={bitmaps[index]} />
          {label}
        </button>
      ))}
    </div>
  );
}

function Thumbnail({ bitmap }: { bitmap?: ImageBitmap }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(
    () => canvas.current?.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap ?? null),
    [bitmap],
  );
  return <canvas ref={canvas} width={200} height={200} />;
}
