// Tables for the terminal and for spreadsheets.
import { printable, table } from '../../terminal/text.js';

/** Two lines of heading, and a row's cell. */
export type Column<Row> = [above: string, below: string, cell: (row: Row) => string];

/** A column that has nothing to show is left out. */
export function formatColumns<Row>(columns: Column<Row>[], rows: Row[]): string[] {
  const shown = columns.filter(([, , cell]) => rows.some((row) => cell(row)));
  return table([
    shown.map(([above]) => above),
    shown.map(([, below]) => below),
    ...rows.map((row) => shown.map(([, , cell]) => cell(row))),
  ]);
}

export function formatRate(percent: number | null): string {
  if (percent === null) return '';
  return `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`.replace('-', '−');
}

/** Quoted where need be, and never something that a terminal would obey or a spreadsheet run as a formula. */
export function csvText(text: string): string {
  const inert = printable(text).replace(/^[=+\-@]/, "'$&");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvLines = (header: string, rows: unknown[][]): string =>
  [header, ...rows].map((row) => `${row}\n`).join('');
