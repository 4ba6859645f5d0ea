export { WeakTable } from '@selfsame/equality/internal'
