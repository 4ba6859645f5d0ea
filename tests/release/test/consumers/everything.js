// One copy of Selfsame, for a test that loads two.
export * from '@selfsame/codec'
export * from '@selfsame/core'
export * from '@selfsame/equality'
export * from '@selfsame/live'
export * from '@selfsame/memo'
export * from '@selfsame/records'
export * from '@selfsame/registry'
export * from '@selfsame/selectors'
