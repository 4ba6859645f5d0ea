<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { Flight } from '../data/types.ts'
import { formatDate, formatDelay, formatNumber } from '../format.ts'
import { LATE } from '../table.ts'
import { useRenderLog } from './use-render-log.ts'

const { flight } = defineProps<{ flight: Flight; from: string | undefined; to: string | undefined }>()
const date = computed(() => formatDate(flight.date))
useRenderLog('rows', useTemplateRef<HTMLElement>('cell'))
</script>

<template>
  <td ref="cell"><b>{{ date.time }}</b> <small>{{ date.day }}</small></td>
  <td><b>{{ flight.origin }}</b> <small :title="from">{{ from }}</small></td>
  <td><b>{{ flight.destination }}</b> <small :title="to">{{ to }}</small></td>
  <td>{{ formatNumber(flight.distance) }}</td>
  <td :class="{ late: flight.delay >= LATE }">{{ formatDelay(flight.delay) }}</td>
</template>
