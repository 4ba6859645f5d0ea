/** Adds `item` to the list that `groups` holds under `key`, starting one if need be. */
export function addTo<K, T>(
  groups: { get(key: K): T[] | undefined; set(key: K, items: T[]): unknown },
  key: K,
  item: T,
): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item])
}
