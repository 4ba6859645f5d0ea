import { Registry } from '@selfsame/registry'
import { parsed } from './sequences.ts'

export interface User {
  id: number
  email: string
  team: string
  tags: string[]
}

/** Each version of a user has another key in all three indexes. Buckets grow with the number of users. */
export function user(id: number, version = 0): User {
  const mix = id + version
  const tags = [`tag${mix % 20}`, `tag${20 + (mix % 7)}`]
  return parsed({ id, email: `user${id}.${version}@example.com`, team: `team${mix % 100}`, tags })
}

const indexes = {
  team: (each: User): string => each.team,
  email: { by: (each: User): string => each.email, unique: true },
  tag: { by: (each: User): string[] => each.tags, multi: true },
} as const

export type Users = Registry<User, number, typeof indexes>

/** A registry with a plain, a unique and a multi index. */
export function registryOf(users: Iterable<User>): Users {
  const registry = new Registry({ key: (each: User) => each.id, indexes })
  for (const each of users) registry.add(each)
  return registry
}
