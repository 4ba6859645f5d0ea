import { ValueError } from '@selfsame/core'
import { classNameOf } from '@selfsame/core/internal/checks'
import {
  type Dictionary,
  type Kind,
  copyKindOf,
  hasOwnState,
  keyOf,
  stateKeysOf,
} from '@selfsame/core/internal/kinds'
import { objectFrom } from '@selfsame/core/internal/parts'
import { targetOf } from '@selfsame/core/internal/realm'
import { copyContent } from '@selfsame/records/internal'

// A built-in with state of its own, such as a date with a time zone, is more than its built-in entry can say. It is
// written as an instance of a value type, so its class must be in `types`.

/** Whether a value is written as the name of its class and a key. */
export function isWrittenByKey(value: object, kind: Kind): boolean {
  return kind === 'keyed' || (kind !== 'object' && hasOwnState(value, kind))
}

/** The key that such a value is written as. A built-in's is its plain form, and an object of its properties. */
export function writtenKeyOf(value: object, kind: Kind): unknown {
  if (kind === 'keyed' || kind === 'record') return keyOf(value)
  value = targetOf(value)
  if (copyKindOf(value) !== 'atom') {
    throw new ValueError('not-portable', `This ${classNameOf(value)} has state that cannot be copied`, {
      advice: 'Give its class a key with defineValueType(), and add it to createCodec({ types }).',
    })
  }
  const keys = stateKeysOf(value)
  const properties = keys.map((key) => (value as Dictionary)[key])
  return [plainFormOf(value, kind), objectFrom(keys, properties)]
}

function plainFormOf(value: object, kind: Kind): object {
  if (kind === 'map') return new Map(value as Map<unknown, unknown>)
  return kind === 'set' ? new Set(value as Set<unknown>) : copyContent(value)
}
