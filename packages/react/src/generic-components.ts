type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/**
 * Whether `Given` is a generic function component. Inferring its props erases its type parameters, so the function
 * of those props is another type. One with static members always is, so there the test is whether it would fit.
 */
export type IsGeneric<Given> = Given extends (props: infer Props extends object) => infer Result
  ? true extends Same<Given, (props: Props) => Result> | Same<Given, () => Result>
    ? false
    : [keyof Given] extends [never]
      ? true
      : ((props: Props) => Result) & Pick<Given, keyof Given> extends Given
        ? false
        : true
  : false

export type PropsOf<Given> = Given extends (props: infer Props) => unknown ? Props : never
