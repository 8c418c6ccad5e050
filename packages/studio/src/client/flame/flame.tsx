import type { Flame } from '@fic/ifs-core/flame';
import { useLayoutEffect } from 'preact/hooks';
import { formatSides } from '../format.js';
import { explain } from '../notices.js';
import { paintLayer } from '../stage/layers.js';
import { PictureZoom, Stage } from '../stage/stage.js';
import { Entries } from '../ui/entries.js';
import { Segmented } from '../ui/fields.js';
import { Figure, Section } from '../ui/layout.js';
import { FlameExports } from './exports.js';
import { followFlame, layer, remarks } from './picture.js';
import { type OpenFlame, opened, openFlames, transparent, viewport } from './state.js';

const BACKGROUNDS = [
  [false, 'The file’s'],
  [true, 'Clear'],
] as const;

function paint(context: CanvasRenderingContext2D): void {
  if (layer.value && layer.value.of === opened.value?.flame) paintLayer(context, viewport, layer.value);
}

const variationsOf = ({ transforms, final }: Flame): string[] => [
  ...new Set(
    [...transforms, ...(final ? [final] : [])].flatMap(({ variations }) =>
      variations.map(({ name }) => name),
    ),
  ),
];

export function FlameViewer({ fileName, listings, flame, notes }: OpenFlame) {
  useLayoutEffect(followFlame, []);
  return (
    <>
      <div class="viewer">
        <Stage label="Flame" viewport={viewport} paint={paint}>
          <PictureZoom viewport={viewport} />
        </Stage>
      </div>
      <aside class="sidebar" aria-label="Flame">
        <header>
          <div class="title">
            <h2>{flame.name}</h2>
            <span>{formatSides(flame)}</span>
          </div>
          <Entries
            fileName={fileName}
            listings={listings}
            subject={flame}
            onPick={(listing) => openFlames(fileName, listings, listing)}
          />
          <div class="figures">
            <Figure
              label="Transforms"
              value={`${flame.transforms.length}${flame.final ? ' and a final' : ''}`}
            />
            <Figure
              label="Points a pixel"
              value={String(Math.ceil(flame.quality))}
              hint="The file’s quality."
            />
          </div>
          {[...notes.map((note) => explain(note)), ...remarks.value].map((text) => (
            <p key={text} class="hint" role="note">
              {text}
            </p>
          ))}
        </header>
        <div class="panel">
          <Section title="Flame">
            <Segmented
              label="Background"
              options={BACKGROUNDS}
              value={transparent.value}
              onChange={(value) => (transparent.value = value)}
            />
            <p class="hint">Its variations: {variationsOf(flame).join(', ')}.</p>
            <p class="hint">A flame can be viewed and saved here. Only affine systems can be edited.</p>
          </Section>
        </div>
        <FlameExports flame={flame} />
      </aside>
    </>
  );
}
