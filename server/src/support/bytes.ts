export const KB = 1024;
export const MB = 1024 * KB;
export const GB = 1024 * MB;

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB', 'PB', 'EB'];

/** Reads a size as people write it (`7MB`, `1.5 GiB`, `10k`, `1_000`). Units are powers of 1024, as in Spark. */
export function parseSize(text: string): number | undefined {
  const match = /^(\d[\d_]*(?:\.\d+)?|\.\d+)\s*(?:([kmgtp])(?:i?b)?|b|bytes?)?$/i.exec(text.trim());
  if (!match?.[1]) return undefined;
  const power = match[2] ? 'kmgtp'.indexOf(match[2].toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(match[1].replaceAll('_', '')) * KB ** power);
  return Number.isFinite(bytes) ? bytes : undefined;
}

/** Writes a size with up to three digits: `7 MB`, `1.5 GB`. */
export function formatBytes(bytes: number): string {
  // What would round to 1024 of one unit is 1 of the next.
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, (bytes * KB) / (KB - 0.5))) / 10));
  const amount = bytes / KB ** power;
  return `${Number(amount.toFixed(power > 0 && amount < 100 ? 1 : 0))} ${UNITS[power]}`;
}

/** `toLocaleString` would load locale data, which takes longer than checking a small file. */
export const formatCount = (count: number): string =>
  String(Number.isFinite(count) ? BigInt(Math.round(count)) : '∞').replace(/\B(?=(?:\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
