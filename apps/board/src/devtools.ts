import { inspect, mountDevtools } from '@selfsame/devtools'
import { board } from './state.ts'

inspect({ board })
mountDevtools()
