const tables: Map<object, unknown>[] = [];

/**
 * Caches a function of an immutable node until its query is planned. Nodes are many and short-lived, and weak maps
 * would make the collector keep each of them for longer.
 */
export function perQuery<Node extends object, Result extends NonNullable<unknown>>(
  compute: (node: Node) => Result,
): (node: Node) => Result {
  const results = queryTable<Node, Result>();
  return (node) => {
    let result = results.get(node);
    if (result === undefined) results.set(node, (result = compute(node)));
    return result;
  };
}

/** A map that is emptied after each query. */
export function queryTable<Node extends object, Result>(): Map<Node, Result> {
  const table = new Map<Node, Result>();
  tables.push(table);
  return table;
}

export function forgetQuery(): void {
  for (const table of tables) table.clear();
}
