import { memoize } from '@selfsame/memo'

const double = memoize((amount: number) => amount * 2)
// @ts-expect-error A memoised function keeps its type.
double('2')
