<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { type Component, computed, useTemplateRef } from 'vue'
import type { Flight } from '../data/types.ts'
import { COLUMNS, OVERSCAN, ROW_HEIGHT, type UsePage } from '../table.ts'

const { count, usePage } = defineProps<{
  count: number
  usePage: UsePage
  row: Component<{ flight: Flight }>
}>()
const scroller = useTemplateRef<HTMLElement>('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  })),
)
const items = computed(() => virtualizer.value.getVirtualItems())
const first = computed(() => items.value[0]?.index ?? 0)
const rows = usePage(() => [first.value, first.value + items.value.length])
</script>

<template>
  <div ref="scroller" class="flights" role="group" aria-label="Flights" tabindex="0">
    <table :aria-rowcount="count + 1">
      <thead>
        <tr aria-rowindex="1">
          <th v-for="column in COLUMNS" :key="column">{{ column }}</th>
        </tr>
      </thead>
      <tbody :style="{ height: `${virtualizer.getTotalSize()}px` }">
        <!-- The position stays out of the row's props, so a row that only moves does not render. -->
        <tr
          v-for="(flight, offset) in rows"
          :key="flight.id"
          :aria-rowindex="first + offset + 2"
          :style="{ top: `${(first + offset) * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }"
        >
          <component :is="row" :flight />
        </tr>
      </tbody>
    </table>
  </div>
</template>
