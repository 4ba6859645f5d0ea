import { vi } from 'vitest'
import { attach } from './storages.js'

/**
 * localStorage as Chromium has it. Each process reads and writes a copy of its own. Its writes reach the browser
 * later, which then tells every process. One that awaits word of its own write does not take others' into its copy.
 */
export function browserStorage() {
  const processes = []

  function openProcess() {
    let text = null
    let unconfirmed = 0
    let onStorage
    const outbox = []
    const inbox = []
    const change = (next) => {
      text = next
      unconfirmed++
      outbox.push(next)
    }
    const storage = {
      getItem: (key) => (key === 'k' ? text : null),
      setItem: (key, next) => key === 'k' && change(next),
      removeItem: (key) => key === 'k' && change(null),
    }
    const own = {
      inbox,
      storage,
      isBusy: () => outbox.length + inbox.length > 0,
      /** Persists `source` in a page of this process, which gets the process's storage events from now on. */
      open(source, options) {
        const addEventListener = (type, listener) => type === 'storage' && (onStorage = listener)
        vi.stubGlobal('addEventListener', addEventListener)
        try {
          return attach(source, storage, options)
        } finally {
          vi.unstubAllGlobals()
        }
      },
      send() {
        if (!outbox.length) return
        const newValue = outbox.shift()
        for (const each of processes) each.inbox.push({ newValue, isOwn: each === own })
      },
      receive() {
        if (!inbox.length) return
        const { newValue, isOwn } = inbox.shift()
        if (isOwn) return void unconfirmed--
        if (!unconfirmed) text = newValue
        onStorage?.({ key: 'k', newValue, storageArea: storage })
      },
    }
    processes.push(own)
    return own
  }

  /** Passes on all news, with a call of `save` after each turn, until there is no more. */
  function settle(save) {
    for (let turn = 0; turn < 1000; turn++) {
      save()
      if (!processes.some((each) => each.isBusy())) return
      for (const each of processes) each.send()
      for (const each of processes) while (each.inbox.length) each.receive()
    }
    throw new Error('The writers keep answering each other')
  }

  return { openProcess, settle }
}
