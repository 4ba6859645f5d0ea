import { expect, test } from 'vitest'
import { PICKER, SAMPLE, THEME, WELCOME, useBoard } from './board.js'

const newProfile = useBoard()

/** Opens a window for each user named, in one profile. */
async function openAs(...users) {
  const openTab = await newProfile()
  const boards = []
  for (const user of users) boards.push(await (await openTab()).signIn(user))
  return boards
}

/** All that the page's origin keeps, in any storage, as one text. */
function storedBy({ page }) {
  return page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
    const found = [Object.entries(localStorage), Object.entries(sessionStorage)]
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name))
      for (const table of database.objectStoreNames)
        found.push(await result(database.transaction(table).objectStore(table).getAll()))
      database.close()
    }
    return JSON.stringify(found)
  })
}

/** Keeps the database busy, so that no window can save or load, until the function that is returned is called. */
async function holdDatabase({ page }) {
  await page.evaluate(async () => {
    const opening = indexedDB.open('selfsame-board')
    await new Promise((resolve) => (opening.onsuccess = resolve))
    const table = opening.result.transaction('keyval', 'readwrite').objectStore('keyval')
    const ask = () => window.isReleased || (table.count().onsuccess = ask)
    ask()
  })
  return () => page.evaluate(() => (window.isReleased = true))
}

test('an edit outlives an immediate reload, sets included, and the user stays signed in', async () => {
  const [board] = await openAs('Ann')
  await board.add('Done', 'Kept')
  await board.card('Kept').click()
  await board.field('Docs').check()
  await board.page.reload()
  await expect.poll(board.titles).toEqual([[WELCOME, PICKER], [THEME], ['Kept']])
  await board.card('Kept').click()
  expect(await board.field('Docs').isChecked()).toBe(true)
})

test("two windows keep each other's edits, and an open card follows its move", async () => {
  const [one, two] = await openAs('Ann', 'Ann')
  await Promise.all([one.add('Doing', 'From one'), two.add('Doing', 'From two')])
  await expect.poll(async () => (await one.titles())[1].length).toBe(3)
  await expect.poll(two.titles).toEqual(await one.titles())

  await Promise.all([one.card(PICKER).click(), two.card(PICKER).click()])
  await Promise.all([one.field('Notes').pressSequentially('Safari only'), two.field('Docs').check()])
  await expect.poll(() => two.field('Notes').inputValue()).toBe('Safari only')
  await expect.poll(() => one.field('Docs').isChecked()).toBe(true)

  await two.drag(PICKER, two.list('Done'), 2, 0)
  await expect.poll(async () => (await one.titles())[2]).toEqual([PICKER])
  await one.field('Title').fill('Fixed')
  await expect.poll(async () => (await two.titles())[2]).toEqual(['Fixed'])
  expect((await two.titles())[0]).toEqual([WELCOME])
})

test('a card that one window moves while the other edits it is moved, once, with the edit', async () => {
  const [one, two] = await openAs('Ann', 'Ann')
  await Promise.all([one.card(PICKER).click(), two.card(PICKER).click()])
  const release = await holdDatabase(one)
  await one.field('Column').selectOption({ label: 'Done' })
  await two.field('Title').fill('Fixed')
  await expect.poll(one.titles).toEqual([[WELCOME], [THEME], [PICKER]])
  await expect.poll(two.titles).toEqual([[WELCOME, 'Fixed'], [THEME], []])
  await release()
  for (const board of [one, two]) await expect.poll(board.titles).toEqual([[WELCOME], [THEME], ['Fixed']])
})

test("a change of user shows none of the other's cards, and loses none", async () => {
  const [board] = await openAs('Ann')
  await board.add('Done', 'Of Ann')
  await board.button('Switch user').click()
  await board.signIn('Bo')
  expect(await board.titles()).toEqual(SAMPLE)
  await board.add('Done', 'Of Bo')
  for (const user of ['Ann', 'Bo']) {
    await board.button('Switch user').click()
    await board.signIn(user)
    expect((await board.titles())[2]).toEqual([`Of ${user}`])
  }
})

test("signing out leaves nothing of the user in any window, and leaves the other user's cards", async () => {
  const [one, two, bo] = await openAs('Ann', 'Ann', 'Bo')
  await bo.add('Done', 'Of Bo')
  await one.add('Done', 'Secret')
  await expect.poll(async () => (await two.titles())[2]).toEqual(['Secret'])
  expect(await storedBy(one)).toContain('Secret')

  one.page.once('dialog', (dialog) => dialog.accept())
  await two.add('Doing', 'Secret too')
  await one.button('Sign out').click()
  await two.button('Continue as Ann').waitFor()
  await two.page.reload()
  await expect.poll(() => storedBy(one)).not.toContain('Secret')
  expect(await (await two.signIn('Ann')).titles()).toEqual(SAMPLE)
  await bo.page.reload()
  await expect.poll(async () => (await bo.titles())[2]).toEqual(['Of Bo'])
})
