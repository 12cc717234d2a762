/** An entry for the statistics file. Each column is a type, or its facts. */
export function table(bytes: string, columns: Record<string, string | object>, rest: object = {}) {
  const facts = Object.entries(columns).map(([name, column]) => [
    name,
    typeof column === 'string' ? { type: column } : column,
  ]);
  return { bytes, columns: Object.fromEntries(facts), ...rest };
}

export const onCluster = (cluster: object) => ({ platform: 'spark', cluster });
