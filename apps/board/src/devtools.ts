import { inspect, mountDevtools } from '@selfsame/devtools'
import { session } from './session.ts'
import { board } from './state.ts'

inspect({ board, session })
mountDevtools()
