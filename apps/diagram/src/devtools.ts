import { inspect, mountDevtools } from '@selfsame/devtools'
import { diagram, renaming, selection } from './state.ts'

inspect({ diagram, renaming, selection })
mountDevtools()
