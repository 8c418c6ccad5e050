import type { Point } from '@fic/ifs-core';

interface HandleProps {
  kind: string;
  hint: string;
  /** In screen pixels. */
  at: Point;
  onGrab: (press: PointerEvent) => void;
}

export function Handle({ kind, hint, at, onGrab }: HandleProps) {
  return (
    <g class={`handle ${kind}`} transform={`translate(${at})`} onPointerDown={onGrab}>
      <title>{hint}</title>
      <circle class="reach" r={11} />
      {kind === 'corner' ? (
        <rect x={-4.5} y={-4.5} width={9} height={9} />
      ) : (
        <circle r={kind === 'knob' ? 6 : 4.5} />
      )}
    </g>
  );
}
