/** Keeps what is worked out from an immutable object for as long as that object lives. */
export function derived<K extends object, V>(derive: (key: K) => V): (key: K) => V {
  const values = new WeakMap<K, { value: V }>();
  return (key) => {
    const known = values.get(key) ?? { value: derive(key) };
    values.set(key, known);
    return known.value;
  };
}
