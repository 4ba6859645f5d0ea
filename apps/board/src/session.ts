import { type PersistHandle, persist } from '@selfsame/persist'
import { indexedDbStorage } from '@selfsame/persist/indexeddb'
import { createStore } from '@selfsame/selectors'
import { board } from './state.ts'

export const USERS = ['Ann', 'Bo']

/** Each window has a user of its own, and remembers only that over a reload. */
export const session = createStore({ user: '', isLoaded: false, problem: '' })

const storage = indexedDbStorage('selfsame-board')
let saved: PersistHandle | undefined

function onError(error: unknown): void {
  session.at('problem').set(`Your cards may not be saved. ${String(error)}`)
}

function forgetUser(): void {
  session.set({ user: '', isLoaded: false, problem: '' })
}

export async function signIn(user: string): Promise<void> {
  session.at('user').set(user)
  saved = persist(board, { key: `cards of ${user}`, storage, onError, onClear: forgetUser })
  await saved.ready
  session.at('isLoaded').set(session.get().user === user)
}

/** The cards stay in the browser, for the next time that this user signs in. */
export function switchUser(): void {
  forgetUser()
  saved?.unload().catch(onError)
}

/** The cards leave the browser, and the user's other windows are signed out too. */
export function signOut(): void {
  forgetUser()
  saved?.clear().catch(onError)
}

persist(session, { key: 'selfsame-board', storage: () => sessionStorage, pick: ['user'], onError })
if (session.get().user) void signIn(session.get().user)
