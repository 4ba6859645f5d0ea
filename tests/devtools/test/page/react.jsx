import { useSelector } from '@selfsame/react'
import { StrictMode, memo } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { shop } from './shop.ts'

function useStock(item) {
  return useSelector(shop, (state) => ({ left: state.stock[item] }))
}

function Tea() {
  return <p>Tea: {useStock('tea').left}</p>
}

const Owner = memo(() => {
  const owner = useSelector(shop.at('owner'))
  return <p>Owner: {owner}</p>
})

function Sign() {
  return <p>{useSelector(shop, (state) => state.isOpen) ? 'Open' : 'Closed'}</p>
}

export function mount() {
  const page = (
    <StrictMode>
      <Tea />
      <Owner />
      <Sign />
    </StrictMode>
  )
  flushSync(() => createRoot(document.getElementById('react')).render(page))
}
