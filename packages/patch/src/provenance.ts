// What `diff` knows about an operation that its path cannot show. It is lost when the operation is copied or sent.

/** The operations that lead into a record. Their values were taken from one, and so have been parsed already. */
export const intoRecord: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** The operations that lead into a map or a set, which no JSON document has. */
export const intoCollection: WeakMap<object, 'map' | 'set'> = /* @__PURE__ */ new WeakMap()
