export { checkLaws } from './laws.ts'
