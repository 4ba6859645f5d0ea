/** Adds `item` to the list that `groups` holds under `key`, starting one if need be. */
export function addTo<K, T>(
  groups: { get(key: K): T[] | undefined; set(key: K, items: T[]): unknown },
  key: K,
  item: T,
): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}
