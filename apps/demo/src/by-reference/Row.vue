<script setup lang="ts">
import type { Flight } from '../data/types.ts'
import FlightCells from '../vue/FlightCells.vue'
import { useStore } from './use-store.ts'

const props = defineProps<{ flight: Flight }>()
const from = useStore((state) => state.airports[props.flight.origin]?.name)
const to = useStore((state) => state.airports[props.flight.destination]?.name)
</script>

<template>
  <FlightCells :flight :from :to />
</template>
