// Checked by `tsc`, and never run.
import { BiMap, Registry, ValueMap, ValueSet, family, groupBy } from '@selfsame/registry'
import { expectTypeOf } from 'vitest'

interface User {
  id: number
  team: string
  email?: string
  tags: string[]
}

const users = new Registry({
  key: (user: User) => user.id,
  indexes: {
    team: (user) => user.team,
    email: { by: (user) => user.email, unique: true },
    tag: { by: (user) => user.tags, multi: true },
    pair: (user) => [user.team, user.id] as const,
  },
})
expectTypeOf(users.where('team', 'ops')[0].tags).toEqualTypeOf<readonly string[]>()
users.where('email', 'ann@example.com')
users.where('tag', 'a')
users.where('pair', ['ops', 1])
users.update(1, (draft) => void draft.tags.push('a'))
users.replaceAll(users.where('team', 'ops'))
users.subscribe(
  ([change]) => change.type === 'update' && expectTypeOf(change.previous.id).toEqualTypeOf<number>(),
)
// @ts-expect-error there is no such index
users.where('taem', 'ops')
// @ts-expect-error a team is a string
users.where('team', 1)
// @ts-expect-error a multi index is asked for one key
users.where('tag', ['a'])
// @ts-expect-error the key is a number
users.get('1')

// With no key, objects are held as they are.
const held = new Registry({ indexes: { team: (user: User) => user.team } })
expectTypeOf(held.where('team', 'ops')).toEqualTypeOf<readonly User[]>()
expectTypeOf(new Registry<User>({ key: (user) => user.id }).get(1)?.team).toEqualTypeOf<string | undefined>()

expectTypeOf(new ValueMap<number[], string>()).toExtend<Map<number[], string>>()
expectTypeOf(new ValueSet([1])).toExtend<Set<number>>()
expectTypeOf([...new ValueSet([1]).union(new Set(['a']))]).toEqualTypeOf<(number | string)[]>()
expectTypeOf(new ValueSet([1]).intersection(new Set([1]))).toEqualTypeOf<ValueSet<number>>()
expectTypeOf(ValueMap.groupBy([1], String)).toExtend<Map<string, number[]>>()
expectTypeOf(new BiMap([[1, 'a']]).inverse).toEqualTypeOf<BiMap<string, number>>()
expectTypeOf(groupBy(['a'], (word) => word.length)).toEqualTypeOf<ValueMap<number, string[]>>()
expectTypeOf(family((id: number) => ({ id }))).toEqualTypeOf<(id: number) => { id: number }>()
