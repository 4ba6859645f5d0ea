import { isThenable } from '@selfsame/core/internal/checks'

/**
 * Work that yields each answer of a storage, and is resumed with its value. Unlike an `async` function, it waits
 * only for an answer that is a promise, so that synchronous storage is loaded and saved at once.
 */
export type Task<Result = void> = Generator<unknown, Result, unknown>

interface Job {
  readonly task: Task
  readonly report: (error: unknown) => void
  resolve(): void
  reject(error: unknown): void
}

/** Runs tasks one at a time, in order, so that a slow save cannot finish after a later one. */
export class TaskQueue {
  readonly #jobs: Job[] = []

  /** Starts `task` now, or after those before it. `report` is given its error, and must not throw. */
  run(task: Task, report: Job['report']): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#jobs.push({ task, report, resolve, reject })
      if (this.#jobs.length > 1) return
      const all = this.#runAll()
      drive(all, all.next())
    })
  }

  /** Holds back later tasks until those that `other` has now have ended. */
  waitFor(other: TaskQueue): void {
    if (other === this || !other.#jobs.length) return
    const wait = (queue: TaskQueue, answer?: unknown): Promise<void> =>
      queue.run(waitingFor(answer), () => {})
    void wait(this, wait(other))
  }

  *#runAll(): Task {
    while (this.#jobs.length) {
      const job = this.#jobs[0]
      try {
        yield* job.task
        job.resolve()
      } catch (error) {
        job.report(error)
        job.reject(error)
      }
      this.#jobs.shift()
    }
  }
}

function* waitingFor(answer: unknown): Task {
  yield answer
}

function drive(task: Task, step: IteratorResult<unknown>): void {
  while (!step.done && !isThenable(step.value)) step = task.next(step.value)
  if (step.done) return
  void Promise.resolve(step.value).then(
    (value) => drive(task, task.next(value)),
    (error) => drive(task, task.throw(error)),
  )
}
