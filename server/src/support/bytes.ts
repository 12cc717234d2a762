export const KB = 1024;
export const MB = 1024 * KB;
export const GB = 1024 * MB;

const UNITS = ['B', 'KB', 'MB', 'GB', 'TB', 'PB', 'EB'];

/** Reads a size as people write it (`7MB`, `1.5 GiB`, `10k`, `1_000`). Units are powers of 1024, as in Spark. */
export function parseSize(text: string): number | undefined {
  const match = /^(\d[\d_]*(?:\.\d+)?)\s*(?:([kmgtp])(?:i?b)?|b|bytes?)?$/i.exec(text.trim());
  if (!match?.[1]) return undefined;
  const power = match[2] ? 'kmgtp'.indexOf(match[2].toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(match[1].replaceAll('_', '')) * KB ** power);
  return Number.isFinite(bytes) ? bytes : undefined;
}

/** Writes a size with up to three digits: `7 MB`, `1.5 GB`. */
export function formatBytes(bytes: number): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const amount = bytes / KB ** power;
  return `${Number(amount.toFixed(amount < 100 ? 1 : 0))} ${UNITS[power]}`;
}

export const formatCount = (count: number): string => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
