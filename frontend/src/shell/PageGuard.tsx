import { Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Note } from '../ui/Note';
import { Page } from '../ui/Page';

/** A page that fails, or cannot be fetched, must not take the clock and the alarms down with it. */
export class PageGuard extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <Page
        title="This page could not be shown"
        intro="Broadcasting does not depend on the console. A message that you were writing is kept."
        actions={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        <Note tone="bad">{this.state.error.message}</Note>
      </Page>
    );
  }
}
