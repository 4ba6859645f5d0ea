/** The deepest nesting a walk accepts: the promised 1,000 levels, and room for wrappers such as an argument list. */
export const MAX_DEPTH = 1100

/**
 * A walk remembers a part only if it took more steps than this. Cheaper parts are walked again when they
 * are shared, which keeps the total linear without a map entry for every row.
 */
export const WORTH_REMEMBERING = 64
