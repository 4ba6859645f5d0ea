/**
 * The pairs that one comparison takes to be equal, because it has compared them or is doing so: a union-find
 * forest, from child to parent, so that shared parts and cycles take near-linear time however they pair up.
 */
export class Assumptions extends Map<object, object | undefined> {
  /** Each change, with the parent it replaced. */
  readonly trail: [child: object, parent: object | undefined][] = []

  #link(child: object, parent: object): object {
    this.trail.push([child, this.get(child)])
    this.set(child, parent)
    return parent
  }

  root(value: object): object {
    for (let parent; (parent = this.get(value));)
      value = this.get(parent) ? this.#link(value, this.get(parent)!) : parent
    return value
  }

  assume(left: object, right: object): void {
    if (this.root(left) !== this.root(right)) this.#link(this.root(left), this.root(right))
  }

  /** Takes back all that was assumed since the trail had this length. */
  retract(length: number): void {
    while (this.trail.length > length) this.set(...this.trail.pop()!)
  }
}
