export { default } from '@selfsame/test-support/vitest'
