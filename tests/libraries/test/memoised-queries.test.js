import { memoize } from '@selfsame/memo'
import { eq } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/sql-js'
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core'
import { Mongoose } from 'mongoose'
import initSqlJs from 'sql.js'
import { describe, expect, test } from 'vitest'

const pause = () => new Promise((resolve) => setTimeout(resolve, 5))

const { Database } = await initSqlJs()

describe('a memoised Drizzle query', () => {
  const users = sqliteTable('users', { id: integer('id').primaryKey() })

  function setUp() {
    const database = new Database()
    database.run('create table users (id integer primary key); insert into users values (1), (2)')
    const queries = []
    return { database, queries, db: drizzle(database, { logger: { logQuery: (sql) => queries.push(sql) } }) }
  }

  test('never starts if nobody awaits it', async () => {
    const { db, queries } = setUp()
    expect(memoize(() => db.delete(users))().toSQL().sql).toBe('delete from "users"')
    await pause()
    expect([queries, db.select().from(users).all().length]).toEqual([['select "id" from "users"'], 2])
  })

  test('runs once, however often equal calls are awaited', async () => {
    const { db, queries } = setUp()
    const insert = memoize((user) => db.insert(users).values(user).returning())
    const rows = [await insert({ id: 3 }), ...(await Promise.all([insert({ id: 3 }), insert({ id: 3 })]))]
    await insert({ id: 3 }).catch(() => {})
    await insert({ id: 3 }).finally(() => {})
    expect([rows.flat(), queries.length]).toEqual([[{ id: 3 }, { id: 3 }, { id: 3 }], 1])
  })

  test('is dropped when it rejects', async () => {
    const { db, database } = setUp()
    const insert = memoize((id) => db.insert(users).values({ id }).returning())
    await expect(Promise.resolve(insert(1))).rejects.toThrow(/UNIQUE|Failed query/)
    database.run('delete from users')
    expect(await insert(1)).toEqual([{ id: 1 }])
  })

  test('can be narrowed by one caller, unseen by the next', async () => {
    const { db } = setUp()
    const all = memoize(() => db.select().from(users))
    expect(await all()).toHaveLength(2)
    expect(await all().where(eq(users.id, 2))).toEqual([{ id: 2 }])
    expect(await all()).toHaveLength(2)
  })
})

describe('a memoised Mongoose query', () => {
  /** A model with no server. A hook counts each run, and answers in the server's place. */
  function setUp(answer) {
    const mongoose = new Mongoose()
    const schema = new mongoose.Schema({ name: String }, { autoCreate: false, autoIndex: false })
    const runs = []
    schema.pre('find', function () {
      runs.push(this.getFilter())
      throw mongoose.skipMiddlewareFunction(answer())
    })
    const User = mongoose.model('User', schema)
    return { mongoose, runs, find: memoize((name) => User.find({ name })) }
  }

  test('starts when it is awaited, and only once', async () => {
    const { mongoose, find, runs } = setUp(() => ['Ann'])
    expect([find('Ann').getFilter(), find('Ann') instanceof mongoose.Query]).toEqual([{ name: 'Ann' }, true])
    await pause()
    expect(runs).toEqual([])
    expect([await find('Ann'), await find('Ann'), await find('Ann').catch(() => {})]).toEqual([
      ['Ann'],
      ['Ann'],
      ['Ann'],
    ])
    expect(runs).toHaveLength(1)
  })

  test('is dropped when it rejects', async () => {
    const { find, runs } = setUp(() => JSON.parse('{'))
    await expect(Promise.resolve(find('Ann'))).rejects.toThrow(SyntaxError)
    await expect(Promise.resolve(find('Ann'))).rejects.toThrow(SyntaxError)
    expect(runs).toHaveLength(2)
  })

  test('is not handed out again after exec, which can be called only once', async () => {
    const { find } = setUp(() => ['Ann'])
    expect([await find('Ann').exec(), await find('Ann').exec()]).toEqual([['Ann'], ['Ann']])
  })
})
