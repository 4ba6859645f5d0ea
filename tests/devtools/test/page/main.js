// The tests build their own sources from these globals. What must have a name and a line is in the other files.
import * as devtools from '@selfsame/devtools'
import * as live from '@selfsame/live'
import * as memo from '@selfsame/memo'
import * as records from '@selfsame/records'
import * as registry from '@selfsame/registry'
import * as selectors from '@selfsame/selectors'
import * as shop from './shop.ts'

globalThis.lib = {
  ...devtools,
  ...live,
  ...memo,
  ...records,
  ...registry,
  ...selectors,
  ...shop,
  mountReact: async () => (await import('./react.jsx')).mount(),
  mountVue: async () => (await import('./vue.js')).mount(),
}
