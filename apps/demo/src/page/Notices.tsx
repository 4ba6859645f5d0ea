import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { retry } from '../actions.ts'
import { status } from '../status.ts'

export function Notices(): ReactNode {
  const { isRefetch, fetchError, linkError, storageError } = useSelector(status)
  return (
    <>
      {linkError !== undefined && (
        <div className="notice" role="alert">
          <p>
            <b>This link is damaged, so you are seeing the default view.</b>{' '}
            <small>Reading it gave this error: {linkError}</small>
          </p>
          <button onClick={() => status.at('linkError').set(undefined)}>Dismiss</button>
        </div>
      )}
      {storageError !== undefined && (
        <div className="notice" role="alert">
          <p>
            <b>Your airport names could not be loaded or saved.</b> <small>{storageError}</small>
          </p>
          <button onClick={() => status.at('storageError').set(undefined)}>Dismiss</button>
        </div>
      )}
      {fetchError !== undefined && (
        <div className="notice" role="alert">
          <p>
            <b>
              {isRefetch
                ? 'The refetch failed, so the flights are as they were.'
                : 'The flights did not load.'}
            </b>{' '}
            <small>{fetchError}</small>
          </p>
          <button onClick={() => void retry()}>Try again</button>
        </div>
      )}
    </>
  )
}
