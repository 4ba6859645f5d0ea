// Checked by `tsc`, and never run.
import { type FrozenSet, field, freeze, record } from '@selfsame/records'
import { expectTypeOf } from 'vitest'
import { reactive, ref } from 'vue'

class Team extends record('Team', { members: field<Set<string>>(), seats: field<Map<string, number>>() }) {}
declare const team: Team

expectTypeOf(ref(team).value).toEqualTypeOf<Team>()
expectTypeOf(reactive({ teams: [team] }).teams[0]).toEqualTypeOf<Team>()
expectTypeOf(ref(freeze({ tags: new Set(['a']) })).value.tags).toEqualTypeOf<FrozenSet<string>>()
