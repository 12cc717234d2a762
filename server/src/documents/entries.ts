import { MappedText } from '../text/mapped-text';
import type { Location } from '../text/location';
import type { SettingEntry } from './document';

/** `${var.size}`, `{{ size }}` and `{{secrets/scope/key}}` are filled in later. */
const TEMPLATE = /\$\{|\{\{|^\$\w|^@(?:\{|\w+\()/;

export function entryOf(key: MappedText, value: MappedText | undefined): SettingEntry {
  const location = { ...key.locate(), end: (value ?? key).locate().end };
  return { key, value: value && !TEMPLATE.test(value.text) ? value : undefined, location };
}

/** A platform's own field, such as `executorMemory`, as the Spark setting that it makes. */
export const fieldEntry = (sparkKey: string, field: Location, value: MappedText | undefined): SettingEntry =>
  entryOf(MappedText.standIn(sparkKey, field), value);
