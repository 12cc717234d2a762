import type { SettingEntry } from '../document';
import { fieldEntry } from '../entries';
import type { Format } from '../format';
import { sparkVersionOf } from '../runtimes';
import { childAt, entriesIn, readYaml, valueAt, type YamlNode } from '../yaml';

const FIELDS = [
  ['spark.driver.cores', 'driver_cores'],
  ['spark.driver.memory', 'driver_memory'],
  ['spark.executor.cores', 'executor_cores'],
  ['spark.executor.memory', 'executor_memory'],
] as const;

/** The compute of a Fabric environment. */
export const sparkcompute: Format = {
  name: 'sparkcompute',
  read({ page, name, type }) {
    if (type !== 'yaml') return undefined;
    if (!/^sparkcompute\.ya?ml$/.test(name) && !/^enable_native_execution_engine:/m.test(page.text)) return undefined;
    const { root, halfTyped, problems } = readYaml(page);
    const runtime = valueAt(root, 'runtime_version');
    const entries = [...fieldEntries(root), ...entriesIn(childAt(root, 'spark_conf')), ...halfTyped];
    const evidence = runtime === undefined ? 'Sparkcompute.yml' : `runtime ${runtime} in Sparkcompute.yml`;
    const clues = [{ platform: 'fabric', sparkVersion: sparkVersionOf('fabric', runtime), evidence } as const];
    return { kind: 'settings', cells: [{ kind: 'settings', entries }], clues, problems };
  },
};

function fieldEntries(root: YamlNode): SettingEntry[] {
  const field = (sparkKey: string, ...path: string[]): SettingEntry[] => {
    const { key, value } = childAt(root, ...path) ?? {};
    return key ? [fieldEntry(sparkKey, key.locate(), value)] : [];
  };
  const isOn = (...path: string[]): boolean => valueAt(root, ...path)?.toLowerCase() === 'true';
  // Fabric always writes the switch. Off is its default, and no choice that anyone made.
  const native = isOn('enable_native_execution_engine')
    ? field('spark.native.enabled', 'enable_native_execution_engine')
    : [];
  const allocation = 'dynamic_executor_allocation';
  const executors = isOn(allocation, 'enabled')
    ? [
        ...field('spark.dynamicAllocation.enabled', allocation, 'enabled'),
        ...field('spark.dynamicAllocation.minExecutors', allocation, 'min_executors'),
        ...field('spark.dynamicAllocation.maxExecutors', allocation, 'max_executors'),
      ]
    : field('spark.executor.instances', allocation, 'max_executors');
  return [...native, ...FIELDS.flatMap(([sparkKey, name]) => field(sparkKey, name)), ...executors];
}
