import { membersOf, nodeAt, parseJsonTree, type JsonMember, type JsonNode } from '../text/json-tree';
import type { MappedText } from '../text/mapped-text';
import type { SettingEntry, SettingsCell } from './document';
import { entryOf, fieldEntry } from './entries';
import { scalarText, stringText } from './json-text';

const LIVY_FIELDS = new Map([
  ['driverMemory', 'spark.driver.memory'],
  ['driverCores', 'spark.driver.cores'],
  ['executorMemory', 'spark.executor.memory'],
  ['executorCores', 'spark.executor.cores'],
  ['numExecutors', 'spark.executor.instances'],
]);

/** Reads the body of `%%configure`. It is often half typed, so whatever can be made out counts. */
export function readConfigure(body: MappedText): SettingsCell {
  const source = body.masked(asJson(body.text));
  return { kind: 'settings', entries: sessionEntries(source, parseJsonTree(source.text).root) };
}

/** People write Python here too: single quotes, `True` and `#` comments. */
function asJson(text: string): string {
  return text.replace(/"(?:[^"\\\r\n]|\\.)*"?|\/\/.*|'[^'"\r\n]*'|#.*|\b(?:True|False)\b/g, (token) => {
    if (token.startsWith("'")) return `"${token.slice(1, -1)}"`;
    if (token.startsWith('#')) return ' '.repeat(token.length);
    return /^[TF]/.test(token) ? token.toLowerCase() : token;
  });
}

/** The settings of a session request in Livy's shape, which Fabric, Synapse and EMR share, or in Glue's. */
export function sessionEntries(source: MappedText, request: JsonNode | undefined): SettingEntry[] {
  const conf = membersOf(nodeAt(request, 'conf')).map((member) =>
    entryOf(stringText(source, member.key), scalarText(source, member.value)),
  );
  // The fields come last because they beat the same keys in `conf`.
  return [...conf, ...membersOf(request).flatMap((member) => fieldEntries(source, member))];
}

function fieldEntries(source: MappedText, { name, key, value }: JsonMember): SettingEntry[] {
  const [sparkKey, text] = [LIVY_FIELDS.get(name), scalarText(source, value)];
  if (sparkKey) return [fieldEntry(sparkKey, stringText(source, key).locate(), text)];
  return text && (name === '--conf' || name === 'conf') ? chainedEntries(text) : [];
}

/** Glue takes one `--conf`, so the others ride in its value: `a=1 --conf b=2`. */
function chainedEntries(chain: MappedText): SettingEntry[] {
  const settings = chain.text.matchAll(/(?:^\s*(?:--conf\s+)?|\s--conf\s+)([^\s=]+)(?:=((?:(?!\s--conf\s).)*))?/dg);
  return [...settings].flatMap(({ 2: value, indices }) => {
    const [, key, valueSpan] = indices ?? [];
    const valueText = valueSpan && chain.slice(valueSpan[0], valueSpan[0] + (value ?? '').trimEnd().length);
    return key ? [entryOf(chain.slice(...key), valueText)] : [];
  });
}
