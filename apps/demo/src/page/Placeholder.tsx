import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { status } from '../status.ts'

export function Placeholder(): ReactNode {
  const isFetching = useSelector(status, (state) => state.isFetching)
  return (
    <p className={isFetching ? 'placeholder loading' : 'placeholder'} role="status">
      {isFetching ? 'Loading the flights…' : 'No flights to show yet.'}
    </p>
  )
}
