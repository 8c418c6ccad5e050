import { type Colouring, type Look, type Method, PALETTE_NAMES } from '@fic/ifs-core';
import { DEFAULT_CAMERA, START_SHAPES } from '@fic/ifs-core/internal';
import { useComputed } from '@preact/signals';
import { BACKGROUNDS, GAMMA, MAX_DEPTH } from '../../../shared/design.js';
import { titled } from '../../format.js';
import { Segmented, Select, Slider } from '../../ui/fields.js';
import { Section } from '../../ui/layout.js';
import { edit, restyle } from '../actions.js';
import { isPlanar, withLook } from '../edits.js';
import { style, system } from '../state.js';
import { Gallery } from './gallery.js';

const METHODS: [Method, string][] = [
  ['chaos', 'Chaos game'],
  ['hutchinson', 'Hutchinson'],
  ['escape', 'Escape time'],
];
const COLOURINGS: [Colouring, string][] = [
  ['density', 'Density'],
  ['map', 'Map'],
  ['mask', 'Mask'],
];

const labelled = <T extends string>(names: readonly T[]) =>
  names.map((name) => [name, titled(name)] as const);

const changeLook = (look: Look, gesture?: object): void =>
  edit(({ system }) => ({ system: withLook(system, look) }), gesture);

export function StylePanel() {
  const { method, gamma, background } = style.value;
  const palettes = useComputed(() =>
    PALETTE_NAMES.map((palette, index) => ({
      label: titled(palette),
      system: withLook(system.value, { palette }),
      chosen: system.value.look?.palette ? palette === system.value.look.palette : index === 0,
    })),
  );
  return (
    <>
      <Section title="Renderer">
        <Segmented
          label="Method"
          options={METHODS}
          value={method}
          onChange={(method) => restyle({ method })}
        />
        {method === 'hutchinson' && <HutchinsonFields />}
        {!isPlanar(system.value) && <CameraFields />}
      </Section>
      <Section title="Palette">
        <Gallery items={palettes.value} onPick={(picked) => edit(() => ({ system: picked }))} />
        <Segmented
          label="Colour by"
          options={COLOURINGS}
          value={system.value.look?.colour ?? 'density'}
          onChange={(colour) => changeLook({ colour })}
        />
        <Segmented
          label="Background"
          options={labelled(BACKGROUNDS)}
          value={background}
          onChange={(background) => restyle({ background })}
        />
        <Slider
          label="Gamma"
          {...GAMMA}
          step={0.1}
          value={gamma}
          text={gamma.toFixed(1)}
          disabled={method === 'hutchinson'}
          onChange={(gamma, gesture) => restyle({ gamma }, gesture)}
        />
      </Section>
    </>
  );
}

function HutchinsonFields() {
  const { depth, start } = style.value;
  const limit = MAX_DEPTH + 1;
  return (
    <>
      <Slider
        label="Steps"
        min={0}
        max={limit}
        value={depth ?? limit}
        text={depth === undefined ? 'to the limit' : undefined}
        onChange={(steps, gesture) => restyle({ depth: steps < limit ? steps : undefined }, gesture)}
      />
      <Select
        label="Start from"
        options={labelled(START_SHAPES)}
        value={start}
        disabled={depth === undefined}
        onChange={(start) => restyle({ start })}
      />
    </>
  );
}

function CameraFields() {
  const [yaw, pitch] = system.value.look?.camera ?? DEFAULT_CAMERA;
  return (
    <>
      <Slider
        label="Yaw"
        min={-180}
        max={180}
        value={yaw}
        text={`${yaw}°`}
        onChange={(value, gesture) => changeLook({ camera: [value, pitch] }, gesture)}
      />
      <Slider
        label="Pitch"
        min={-90}
        max={90}
        value={pitch}
        text={`${pitch}°`}
        onChange={(value, gesture) => changeLook({ camera: [yaw, value] }, gesture)}
      />
    </>
  );
}
