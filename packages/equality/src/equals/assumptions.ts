/**
 * The pairs that one comparison takes to be equal, because it has compared them or is doing so: a union-find
 * forest, from child to parent, so that shared parts and cycles take near-linear time however they pair up.
 */
export class Assumptions extends Map<object, object | undefined> {
  /** Each change, with the parent it replaced. */
  readonly log: [child: object, parent: object | undefined][] = []

  #link(child: object, parent: object): void {
    this.log.push([child, this.get(child)])
    this.set(child, parent)
  }

  root(value: object): object {
    for (let parent = this.get(value); parent; parent = this.get(value)) {
      // Each step halves the path for the next search.
      const grandparent = this.get(parent)
      if (grandparent) this.#link(value, grandparent)
      value = grandparent ?? parent
    }
    return value
  }

  join(left: object, right: object): void {
    left = this.root(left)
    right = this.root(right)
    if (left !== right) this.#link(left, right)
  }

  /** Takes back all that was assumed since the log had this length. */
  undo(length: number): void {
    while (this.log.length > length) this.set(...this.log.pop()!)
  }
}
