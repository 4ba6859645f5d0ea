import { inspect, mountDevtools } from '@selfsame/devtools'
import { diagram, renaming } from './state.ts'

inspect({ diagram, renaming })
mountDevtools()
